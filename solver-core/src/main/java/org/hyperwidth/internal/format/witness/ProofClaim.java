package org.hyperwidth.internal.format.witness;

import org.hyperwidth.internal.proof.Proof;
import org.jspecify.annotations.Nullable;

/**
 * The proof in a saved result. One that cannot be read shows nothing, like any other with a flaw.
 *
 * @param flaw why it could not be read, if the proof is null
 */
public record ProofClaim(@Nullable Proof proof, String flaw) {}
