import com.google.javascript.jscomp.CompilerPass;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Empties the constructor of Object, and removes the calls to it. It only sets the identity hash to
 * 0, for which a missing one does as well, and that store is slow since it meets every class.
 */
final class WithoutRootConstructor implements CompilerPass {
  @Override
  public void process(Node externs, Node root) {
    Node store =
        only(
            find(
                root,
                node -> node.isAssign() && node.getFirstChild().matchesQualifiedName("this.$id$")));
    String call = NodeUtil.getEnclosingFunction(store).getFirstChild().getString() + ".call";
    store.getParent().detach();
    // Only constructors pass on nothing but this, and a local name may equal that of Object.
    find(
            root,
            node ->
                node.isCall()
                    && node.getFirstChild().matchesQualifiedName(call)
                    && node.hasTwoChildren()
                    && node.getLastChild().isThis()
                    && NodeUtil.isFunctionDeclaration(NodeUtil.getEnclosingFunction(node)))
        .forEach(node -> node.getParent().detach());
  }

  private static List<Node> find(Node root, Predicate<Node> wanted) {
    List<Node> found = new ArrayList<>();
    NodeUtil.visitPreOrder(
        root,
        node -> {
          if (wanted.test(node)) {
            found.add(node);
          }
        });
    return found;
  }

  private static Node only(List<Node> stores) {
    if (stores.size() != 1) {
      throw new IllegalStateException("TeaVM no longer sets the identity hash in one place");
    }
    return stores.get(0);
  }
}
