package dev.holdfast.analysis.life;

record Fixed(double works, double fails) implements Distribution {
    @Override
    public Chance at(double time) {
        return new Chance(works, fails, 0);
    }

    @Override
    public boolean isConstant() {
        return true;
    }
}
