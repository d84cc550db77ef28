package mcap.sdp;

/** The algebra of one block. Every array holds the cells of all blocks, and a cone touches only its own. */
interface Cone {
    static Cone of(Block block) {
        return block.semidefinite() ? new SemidefiniteCone(block) : new NonnegativeCone(block);
    }

    /** Takes X and Z as the present point and writes Z⁻¹. Returns false unless both are strictly inside the cone. */
    boolean moveTo(double[] x, double[] z, double[] zInverse);

    /** Writes the symmetric part of the product of three blocks. */
    void multiply(double[] left, double[] middle, double[] right, double[] product);

    /** The step length along dX at which the present X reaches the cone's boundary. It may be infinite. */
    double primalRoom(double[] dx);

    /** The same for Z. */
    double dualRoom(double[] dz);
}
