package dev.holdfast.analysis.life;

record Lognormal(Normal logTime) implements Distribution {
    @Override
    public Chance at(double time) {
        if (time == 0) {
            return Chance.PERFECT;
        }
        Chance chance = logTime.at(Math.log(time));
        return new Chance(chance.works(), chance.fails(), chance.density() / time);
    }

    @Override
    public double logSurvival(double time) {
        return logTime.logSurvival(Math.log(time));
    }

    @Override
    public double timeOfHazard(double cumulative) {
        return Math.exp(logTime.unbounded(cumulative));
    }

    @Override
    public double hazard(double time) {
        return time == 0 ? 0 : logTime.hazard(Math.log(time)) / time;
    }
}
