package dev.holdfast.analysis.life;

/** A cause that accounts for a share of another distribution's failure probability. */
public record ProbabilityShare(Distribution whole, double share) implements Distribution {
    @Override
    public Chance at(double time) {
        Chance chance = whole.at(time);
        return new Chance(
                1 - share + share * chance.works(), share * chance.fails(), share == 0 ? 0 : share * chance.density());
    }

    @Override
    public Onset onset(double time) {
        return whole.onset(time).times(share);
    }

    @Override
    public boolean isConstant() {
        return whole.isConstant();
    }

    @Override
    public boolean recovers() {
        return whole.recovers();
    }
}
