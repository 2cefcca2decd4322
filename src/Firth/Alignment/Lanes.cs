// The width is fixed, so that sums are taken in the same order on every processor.
global using Lanes = System.Runtime.Intrinsics.Vector256<float>;
