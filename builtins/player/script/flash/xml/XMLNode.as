package flash.xml {
  // The public links are the tree. Its methods call those of other nodes, since a subclass may override them, so a
  // tree that is too deep for the stack gives Error #1023.
  public class XMLNode {
    public var nodeType:uint;
    public var nodeName:String;
    public var nodeValue:String;
    public var parentNode:XMLNode;
    public var firstChild:XMLNode;
    public var lastChild:XMLNode;
    public var previousSibling:XMLNode;
    public var nextSibling:XMLNode;

    // Both are made when a program first asks. It then sees later changes in the same array.
    private var childList:Array;
    private var attributeMap:Object;

    public function XMLNode(type:uint, value:String) {
      nodeType = type;
      nodeName = isElement ? value : null;
      nodeValue = isElement ? null : value;
    }

    public function get attributes():Object {
      return attributeMap ||= {};
    }

    public function set attributes(value:Object):void {
      attributeMap = value;
    }

    public function get childNodes():Array {
      return childList ||= children();
    }

    public function hasChildNodes():Boolean {
      return firstChild != null;
    }

    // A node that is a child already stays where it is.
    public function appendChild(node:XMLNode):void {
      refuseAncestor(node);
      if (node.parentNode == this) return;
      adopt(node, null);
      if (childList != null) childList.push(node);
    }

    public function insertBefore(node:XMLNode, before:XMLNode):void {
      if (before == null) {
        appendChild(node);
        return;
      }
      if (before.parentNode != this || node.parentNode == this) Error.throwError(Error, 2102);
      refuseAncestor(node);
      adopt(node, before);
      if (childList == null) return;
      const place:int = childList.indexOf(before);
      if (place < 0) Error.throwError(Error, 2102);
      childList.splice(place, 0, node);
    }

    public function removeNode():void {
      if (parentNode == null) return;
      parentNode.link(previousSibling, nextSibling);
      const place:int = parentNode.childList == null ? -1 : parentNode.childList.indexOf(this);
      if (place >= 0) parentNode.childList.splice(place, 1);
      parentNode = previousSibling = nextSibling = null;
    }

    public function cloneNode(deep:Boolean):XMLNode {
      const copy:XMLNode = new XMLNode(nodeType, isElement ? nodeName : nodeValue);
      for (var name:String in attributeMap) copy.attributes[name] = attributeMap[name];
      for each (var child:XMLNode in deep ? children() : []) copy.appendChild(child.cloneNode(true));
      return copy;
    }

    public function get prefix():String {
      return nodeName == null ? null : nodeName.substring(0, nodeName.indexOf(":"));
    }

    public function get localName():String {
      return nodeName == null ? null : nodeName.substring(nodeName.indexOf(":") + 1);
    }

    public function get namespaceURI():String {
      return nodeName == null ? null : getNamespaceForPrefix(String(prefix));
    }

    public function getNamespaceForPrefix(prefix:String):String {
      for (var name:String in attributeMap) {
        var declared:String = declaredPrefix(name);
        if (declared != null && declared == prefix) return attributeMap[name];
      }
      return parentNode == null ? null : parentNode.getNamespaceForPrefix(prefix);
    }

    public function getPrefixForNamespace(ns:String):String {
      for (var name:String in attributeMap) {
        var declared:String = declaredPrefix(name);
        if (declared != null && attributeMap[name] == ns) return declared;
      }
      return parentNode == null ? null : parentNode.getPrefixForNamespace(ns);
    }

    // An element without a name has no tags.
    public function toString():String {
      if (!isElement) return escaped(nodeValue);
      var text:String = nodeName == null ? "" : "<" + nodeName;
      for (var name:String in attributeMap) text += " " + name + '="' + escaped(String(attributeMap[name])) + '"';
      if (nodeName == null) return text + content();
      return text + (hasChildNodes() ? ">" + content() + "</" + nodeName + ">" : " />");
    }

    internal function content():String {
      var text:String = "";
      for each (var child:XMLNode in children()) text += child.toString();
      return text;
    }

    private function get isElement():Boolean {
      return nodeType == XMLNodeType.ELEMENT_NODE;
    }

    private function children():Array {
      const nodes:Array = [];
      for (var child:XMLNode = firstChild; child != null; child = child.nextSibling) nodes.push(child);
      return nodes;
    }

    private function refuseAncestor(node:XMLNode):void {
      // The parser adds only nodes without children, and would take quadratic time if it searched for each.
      const top:XMLNode = node.firstChild == null ? parentNode : null;
      for (var ancestor:XMLNode = this; ancestor != top; ancestor = ancestor.parentNode) {
        if (ancestor == node) Error.throwError(Error, 2103);
      }
    }

    // Puts the node before `next`, or last if that is null.
    private function adopt(node:XMLNode, next:XMLNode):void {
      node.removeNode();
      node.parentNode = this;
      link(next == null ? lastChild : next.previousSibling, node);
      link(node, next);
    }

    // Makes two children neighbours. Null stands for an end of the row.
    private function link(left:XMLNode, right:XMLNode):void {
      if (left == null) {
        firstChild = right;
      } else {
        left.nextSibling = right;
      }
      if (right == null) {
        lastChild = left;
      } else {
        right.previousSibling = left;
      }
    }

    // Null if the attribute declares no namespace. Any name that starts with "xmlns" declares one.
    private static function declaredPrefix(attribute:String):String {
      if (attribute.substr(0, 5) != "xmlns") return null;
      return attribute.charAt(5) == ":" ? attribute.substring(6) : "";
    }

    private static function escaped(text:String):String {
      if (text == null) return "null";
      return text.split("&").join("&amp;").split("<").join("&lt;").split(">").join("&gt;")
          .split('"').join("&quot;").split("'").join("&apos;");
    }
  }
}
