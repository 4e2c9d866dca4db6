import com.google.javascript.jscomp.CompilerPass;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;

/**
 * Turns TeaVM's {@code let method = () => …} into {@code var method = function() …}. V8 parses all
 * of an inner arrow function at the start, and only skims a plain function until it is called.
 */
final class QuickToParse implements CompilerPass {
  @Override
  public void process(Node externs, Node root) {
    NodeUtil.visitPreOrder(
        root,
        node -> {
          if (node.isLet() && isOutermost(node)) {
            node.setToken(Token.VAR);
            for (Node name = node.getFirstChild(); name != null; name = name.getNext()) {
              if (name.hasChildren() && name.getFirstChild().isArrowFunction()) {
                makePlain(name.getFirstChild());
              }
            }
          }
        });
  }

  /** Whether a statement stands directly in the one function around the whole script. */
  private static boolean isOutermost(Node statement) {
    Node function = statement.getGrandparent();
    return function.isFunction() && NodeUtil.getEnclosingFunction(function.getParent()) == null;
  }

  private static void makePlain(Node arrow) {
    arrow.setIsArrowFunction(false);
    if (!arrow.getLastChild().isBlock()) {
      arrow.addChildToBack(
          IR.block(IR.returnNode(arrow.getLastChild().detach())).srcrefTreeIfMissing(arrow));
    }
  }
}
