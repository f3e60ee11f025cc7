package flash.xml {
  import avm2.player.xmlTokens;

  public class XMLDocument extends XMLNode {
    public var xmlDecl:Object = null;
    public var docTypeDecl:Object = null;
    public var idMap:Object = {};
    public var ignoreWhite:Boolean = false;

    public function XMLDocument(source:String = null) {
      super(XMLNodeType.ELEMENT_NODE, null);
      if (source != null) parseXML(source);
    }

    public function createElement(name:String):XMLNode {
      return new XMLNode(XMLNodeType.ELEMENT_NODE, name);
    }

    public function createTextNode(text:String):XMLNode {
      return new XMLNode(XMLNodeType.TEXT_NODE, text);
    }

    // `idMap` keeps the entries of earlier texts.
    public function parseXML(source:String):void {
      xmlDecl = docTypeDecl = null;
      empty();
      var tokens:Array;
      try {
        tokens = xmlTokens(source, ignoreWhite);
      } catch (error:TypeError) {
        if (source == null) throw error;
        // Flash has no error for an unterminated processing instruction here, and throws one that is about the stage.
        fail(error.errorID == 1097 ? 2071 : error.errorID);
      }
      build(tokens);
    }

    override public function toString():String {
      const prolog:String = (xmlDecl == null ? "" : "" + xmlDecl) + (docTypeDecl == null ? "" : "" + docTypeDecl);
      return prolog + (hasChildNodes() ? content() : "<>");
    }

    private function build(tokens:Array):void {
      const open:Array = [this];
      var hasStrayEndTag:Boolean = false;
      for each (var token:Array in tokens) {
        var parent:XMLNode = open[open.length - 1];
        if (token[0] == "end") {
          if (parent != this && parent.nodeName == token[1]) {
            open.pop();
          } else {
            hasStrayEndTag = true;
          }
        } else if (token[0] == "declaration") {
          xmlDecl = (xmlDecl || "") + token[1];
        } else if (token[0] == "doctype") {
          docTypeDecl = token[1];
        } else {
          var node:XMLNode = token[0] == "text" ? new XMLNode(XMLNodeType.TEXT_NODE, token[1]) : elementOf(token);
          parent.appendChild(node);
          if (token[0] == "start") open.push(node);
        }
      }
      if (open.length > 1) fail(1096);
      if (hasStrayEndTag) fail(2070);  // Flash's number, though its message is about something else.
    }

    private function elementOf(tag:Array):XMLNode {
      const element:XMLNode = new XMLNode(XMLNodeType.ELEMENT_NODE, tag[1]);
      for (var i:int = 2; i < tag.length; i += 2) element.attributes[tag[i]] = tag[i + 1];
      if (tag.length > 2 && "id" in element.attributes) idMap[element.attributes.id] = element;
      return element;
    }

    // The former children are not told, so they keep their parent.
    private function empty():void {
      firstChild = lastChild = null;
      childNodes.length = 0;
      attributes = null;
    }

    private function fail(errorID:int):void {
      empty();
      parentNode = previousSibling = nextSibling = null;
      nodeType = XMLNodeType.ELEMENT_NODE;
      nodeName = "";
      nodeValue = null;
      Error.throwError(Error, errorID);
    }
  }
}
