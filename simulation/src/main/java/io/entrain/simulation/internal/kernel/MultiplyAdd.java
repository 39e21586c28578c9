package io.entrain.simulation.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * Computes a·b + c in one instruction where the processor has it, which makes weights nearly free.
 * Elsewhere {@link Math#fma} is a thousand times slower than two instructions.
 */
final class MultiplyAdd {
  static final boolean FUSED = processorFuses();

  private MultiplyAdd() {}

  static double of(double a, double b, double c) {
    return FUSED ? Math.fma(a, b, c) : a * b + c;
  }

  private static boolean processorFuses() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm != null && Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException | LinkageError notHotSpot) {
      return false;
    }
  }
}
