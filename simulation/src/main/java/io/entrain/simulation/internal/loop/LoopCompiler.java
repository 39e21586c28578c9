package io.entrain.simulation.internal.loop;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.expression.Expr;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes loops of assignments as bytecode, a method for each loop. Only expression trees come in,
 * never a user's text, and no source compiler has to be started.
 */
final class LoopCompiler {
  private static final String NAME = Type.getInternalName(Program.class) + "Compiled";
  private static final String OBJECT = "java/lang/Object";
  private static final String SIGNATURE = "([[D[DI)V";
  private static final int COLUMNS = 0;
  private static final int SCALARS = 1;
  private static final int COUNT = 2;
  private static final int ELEMENT = 3;

  private final MethodVisitor code;
  private final Map<Integer, Integer> columnSlots = new HashMap<>();
  private final Map<Expr, Integer> uniformSlots = new HashMap<>();
  private int freeSlot = ELEMENT + 1;

  private LoopCompiler(MethodVisitor code) {
    this.code = code;
  }

  static Program compile(List<List<Assignment>> loops) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    String[] interfaces = {Type.getInternalName(Program.class)};
    writer.visit(Opcodes.V17, ACC_FINAL, NAME, null, OBJECT, interfaces);
    MethodVisitor constructor = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    end(constructor);
    MethodVisitor run = writer.visitMethod(ACC_PUBLIC, "run", SIGNATURE, null, null);
    for (int i = 0; i < loops.size(); i++) {
      String name = "loop".concat(Integer.toString(i));
      new LoopCompiler(writer.visitMethod(ACC_PRIVATE | ACC_STATIC, name, SIGNATURE, null, null))
          .loop(loops.get(i));
      run.visitVarInsn(Opcodes.ALOAD, 1 + COLUMNS);
      run.visitVarInsn(Opcodes.ALOAD, 1 + SCALARS);
      run.visitVarInsn(Opcodes.ILOAD, 1 + COUNT);
      run.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, name, SIGNATURE, false);
    }
    end(run);
    try {
      Class<?> compiled =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      return (Program) compiled.getDeclaredConstructor().newInstance();
    } catch (MethodTooLargeException e) {
      throw new InputException("the model's equations are too large to compile; simplify them", e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load a compiled model", e);
    }
  }

  private static void end(MethodVisitor method) {
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
    method.visitEnd();
  }

  private void loop(List<Assignment> body) {
    for (Assignment assignment : body) {
      hoist(Assignment.column(assignment.column()));
      hoist(assignment.value());
    }
    Label test = new Label();
    Label done = new Label();
    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ISTORE, ELEMENT);
    code.visitLabel(test);
    code.visitVarInsn(Opcodes.ILOAD, ELEMENT);
    code.visitVarInsn(Opcodes.ILOAD, COUNT);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, done);
    for (Assignment assignment : body) {
      pushElement(assignment.column());
      push(assignment.value());
      code.visitInsn(Opcodes.DASTORE);
    }
    code.visitIincInsn(ELEMENT, 1);
    code.visitJumpInsn(Opcodes.GOTO, test);
    code.visitLabel(done);
    end(code);
  }

  // Before the loop, puts each column, and each value that all elements share, in a local.
  private void hoist(Expr tree) {
    if (constant(tree)) {
      return;
    }
    if (Assignment.uniform(tree)) {
      if (!uniformSlots.containsKey(tree)) {
        push(tree);
        code.visitVarInsn(Opcodes.DSTORE, freeSlot);
        uniformSlots.put(tree, freeSlot);
        freeSlot += 2;
      }
    } else if (tree instanceof Expr.Variable column) {
      if (columnSlots.putIfAbsent(column.index(), freeSlot) == null) {
        code.visitVarInsn(Opcodes.ALOAD, COLUMNS);
        code.visitLdcInsn(column.index());
        code.visitInsn(Opcodes.AALOAD);
        code.visitVarInsn(Opcodes.ASTORE, freeSlot++);
      }
    } else {
      for (Expr operand : tree.operands()) {
        hoist(operand);
      }
    }
  }

  private void push(Expr tree) {
    Integer slot = Assignment.uniform(tree) ? uniformSlots.get(tree) : null;
    if (slot != null) {
      code.visitVarInsn(Opcodes.DLOAD, slot);
    } else if (constant(tree)) {
      // Java 17 does not fold −(1), and then fails to vectorize a min or max with it.
      code.visitLdcInsn(tree.evaluate(new double[0], 0));
    } else if (tree instanceof Expr.Unary unary) {
      pushUnary(unary);
    } else if (tree instanceof Expr.Binary binary) {
      pushBinary(binary);
    } else if (tree instanceof Expr.Variable column && column.index() >= 0) {
      pushElement(column.index());
      code.visitInsn(Opcodes.DALOAD);
    } else {
      code.visitVarInsn(Opcodes.ALOAD, SCALARS);
      code.visitLdcInsn(tree instanceof Expr.Variable scalar ? -scalar.index() : 0);
      code.visitInsn(Opcodes.DALOAD);
    }
  }

  private static boolean constant(Expr tree) {
    for (Expr operand : tree.operands()) {
      if (!constant(operand)) {
        return false;
      }
    }
    return !(tree instanceof Expr.Variable || tree instanceof Expr.Time);
  }

  private void pushElement(int column) {
    code.visitVarInsn(Opcodes.ALOAD, requireNonNull(columnSlots.get(column)));
    code.visitVarInsn(Opcodes.ILOAD, ELEMENT);
  }

  private void pushUnary(Expr.Unary tree) {
    push(tree.argument());
    switch (tree.op()) {
      case NEGATE -> code.visitInsn(Opcodes.DNEG);
      default -> call(tree.op().owner(), tree.op().method(), "(D)D");
    }
  }

  private void pushBinary(Expr.Binary tree) {
    int power = Assignment.smallPower(tree);
    if (power != 0) {
      pushPower(tree.left(), power);
      return;
    }
    push(tree.left());
    push(tree.right());
    switch (tree.op()) {
      case ADD -> code.visitInsn(Opcodes.DADD);
      case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
      case DIVIDE -> code.visitInsn(Opcodes.DDIV);
      case POWER -> call(Math.class, "pow", "(DD)D");
      case MIN, MAX -> call(Math.class, Text.word(tree.op()), "(DD)D");
    }
  }

  private void pushPower(Expr base, int power) {
    if (power < 0) {
      code.visitInsn(Opcodes.DCONST_1);
      pushPower(base, -power);
      code.visitInsn(Opcodes.DDIV);
      return;
    }
    push(base);
    for (int i = 1; i < power; i++) {
      code.visitInsn(Opcodes.DUP2);
    }
    for (int i = 1; i < power; i++) {
      code.visitInsn(Opcodes.DMUL);
    }
  }

  private void call(Class<?> owner, String method, String signature) {
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, Type.getInternalName(owner), method, signature, false);
  }
}
