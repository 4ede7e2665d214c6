package dev.holdfast.model;

/** The means of uncertain values. Each checks its whole distribution, which an export passes on to other tools. */
final class Deviates {
    private Deviates() {}

    static double uniform(double[] x) {
        Operation.UNIFORM_DEVIATE.require(x[0] < x[1], "a lower bound that is not below its upper bound");
        return (x[0] + x[1]) / 2;
    }

    static double normal(double[] x) {
        Operation.NORMAL_DEVIATE.require(x[1] > 0, "a deviation that is not above 0");
        return x[0];
    }

    /** By mean, error factor and confidence level; or by μ and σ of the logarithm. */
    static double lognormal(double[] x) {
        if (x.length == 2) {
            Operation.LOGNORMAL_DEVIATE.require(x[1] > 0, "a σ that is not above 0");
            return Math.exp(x[0] + x[1] * x[1] / 2);
        }
        Operation.LOGNORMAL_DEVIATE.require(x[0] > 0, "a mean that is not above 0");
        Operation.LOGNORMAL_DEVIATE.require(x[1] >= 1, "an error factor below 1");
        Operation.LOGNORMAL_DEVIATE.require(x[2] > 0 && x[2] < 1, "a confidence level that is not between 0 and 1");
        return x[0];
    }

    static double gamma(double[] x) {
        Operation.GAMMA_DEVIATE.require(x[0] > 0 && x[1] > 0, "a shape or scale that is not above 0");
        return x[0] * x[1];
    }

    static double beta(double[] x) {
        Operation.BETA_DEVIATE.require(x[0] > 0 && x[1] > 0, "a shape that is not above 0");
        return x[0] / (x[0] + x[1]);
    }

    /** The lowest bound, then the upper bound and the weight of each bin. */
    static double histogram(double[] x) {
        double lower = x[0];
        double weights = 0;
        double sum = 0;
        for (int i = 1; i < x.length; i += 2) {
            Operation.HISTOGRAM.require(x[i] > lower, "bounds that do not rise");
            Operation.HISTOGRAM.require(x[i + 1] >= 0, "a negative weight");
            sum += (lower + x[i]) / 2 * x[i + 1];
            weights += x[i + 1];
            lower = x[i];
        }
        return sum / weights;
    }
}
