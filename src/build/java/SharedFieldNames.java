import com.google.javascript.jscomp.CompilerPass;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Names the fields of every class $a, $b, and so on, after those of its superclasses. TeaVM gives
 * each field of the program a name of its own, which gzip cannot shorten.
 */
final class SharedFieldNames implements CompilerPass {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  /** A name of TeaVM's that the browser may use too, such as x or id, has to stay. */
  private static final String MAY_BE_THE_BROWSERS = "[a-z]+|[xy][12]|PI|.|.{3,}";

  private final Map<String, String> parents = new HashMap<>();
  private final Map<String, List<String>> fields = new HashMap<>();

  @Override
  public void process(Node externs, Node root) {
    NodeUtil.visitPreOrder(root, this::findClass);
    Map<String, String> names = new HashMap<>();
    fields.forEach(
        (type, own) -> {
          for (int i = 0; i < own.size(); i++) {
            if (names.put(own.get(i), "$" + LETTERS.charAt(inherited(type) + i)) != null) {
              throw new IllegalStateException("two classes have the field " + own.get(i));
            }
          }
        });
    NodeUtil.visitPreOrder(
        root,
        node -> {
          if (node.isGetProp() && names.containsKey(node.getString())) {
            node.setString(names.get(node.getString()));
          }
        });
  }

  private int inherited(String type) {
    String parent = parents.get(type);
    return parent == null ? 0 : inherited(parent) + fields.getOrDefault(parent, List.of()).size();
  }

  /**
   * A class is {@code function A() { Parent.call(this); this.field = null; }}, or with no fields of
   * its own {@code A = withoutFields(Parent)}.
   */
  private void findClass(Node node) {
    if (node.isName()
        && node.hasChildren()
        && node.getFirstChild().isCall()
        && node.getFirstChild().hasTwoChildren()
        && node.getFirstChild().getLastChild().isName()) {
      parents.put(node.getString(), node.getFirstChild().getLastChild().getString());
    } else if (node.isFunction()
        && !node.isArrowFunction()
        && node.getParent().isBlock()
        && !node.getSecondChild().hasChildren()) {
      String type = node.getFirstChild().getString();
      NodeUtil.visitPreOrder(node.getLastChild(), part -> findMember(type, part));
    }
  }

  private void findMember(String type, Node node) {
    if (!node.isGetProp()) {
      return;
    }
    if (node.getString().equals("call") && node.getFirstChild().isName()) {
      parents.put(type, node.getFirstChild().getString());
    } else if (node.getParent().isAssign() && !node.getString().matches(MAY_BE_THE_BROWSERS)) {
      fields.computeIfAbsent(type, unused -> new ArrayList<>()).add(node.getString());
    }
  }
}
