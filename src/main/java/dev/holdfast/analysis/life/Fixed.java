package dev.holdfast.analysis.life;

record Fixed(double works, double fails) implements Distribution {
    @Override
    public Chance at(double time) {
        return new Chance(works, fails, 0);
    }

    @Override
    public double timeOfHazard(double cumulative) {
        return cumulative <= -logSurvival(0) ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isConstant() {
        return true;
    }
}
