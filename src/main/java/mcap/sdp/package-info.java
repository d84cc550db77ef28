/** An interior-point solver for semidefinite programs. It knows nothing of offloading. */
package mcap.sdp;
