package dev.holdfast.analysis.behaviour;

import dev.holdfast.analysis.life.Distribution;
import dev.holdfast.analysis.markov.Term;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of a life or a repair time, and what a Markov chain needs of it.
 *
 * @param rate its constant rate after time 0, or null if it has none
 * @param atStart for a law with a rate, the chance that it has run out at time 0
 */
public record Law(Distribution distribution, @Nullable Term rate, Odds atStart) {}
