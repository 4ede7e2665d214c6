package dev.holdfast.analysis.life;

record Weibull(double shape, double scale, double location) implements Distribution {
    @Override
    public Chance at(double time) {
        return Chance.ofHazard(-logSurvival(time), hazard(time));
    }

    @Override
    public double logSurvival(double time) {
        return -Math.pow(Math.max(0, time - location) / scale, shape);
    }

    @Override
    public double hazard(double time) {
        return time < location ? 0 : shape / scale * Math.pow((time - location) / scale, shape - 1);
    }

    @Override
    public Onset onset(double time) {
        return time == location ? new Onset(Math.pow(scale, -shape), shape) : Distribution.super.onset(time);
    }
}
