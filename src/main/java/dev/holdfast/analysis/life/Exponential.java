package dev.holdfast.analysis.life;

/** A constant hazard above zero. */
record Exponential(double rate) implements Distribution {
    @Override
    public Chance at(double time) {
        return Chance.ofHazard(rate * time, rate);
    }

    @Override
    public double logSurvival(double time) {
        return -rate * time;
    }

    @Override
    public double hazard(double time) {
        return rate;
    }

    @Override
    public double mean() {
        return 1 / rate;
    }

    @Override
    public double timeOfHazard(double cumulative) {
        return cumulative / rate;
    }
}
