import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.instructions.StringConstantInstruction;

/**
 * Drops the {@code toString} that javac writes for a record. No reader ever sees such text, but one
 * string made from a value of erased type would bring it into the script for every record, with 9
 * KB of tables for writing a {@code double}.
 */
public final class WithoutRecordText implements ClassHolderTransformer {
  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    MethodHolder method = type.getMethod(new MethodDescriptor("toString", String.class));
    if ("java.lang.Record".equals(type.getParent()) && method != null && isGenerated(method)) {
      type.removeMethod(method);
    }
  }

  /** Its text begins with the name of the record and a bracket. */
  private static boolean isGenerated(MethodHolder method) {
    for (BasicBlock block : method.getProgram().getBasicBlocks()) {
      for (Instruction instruction : block) {
        if (instruction instanceof StringConstantInstruction text) {
          String start = text.getConstant();
          return start.length() > 1 && (method.getOwnerName() + "[").endsWith(start);
        }
      }
    }
    return false;
  }
}
