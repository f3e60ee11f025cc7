// flash.xml: parsing, editing and printing.
import flash.xml.XMLDocument;
import flash.xml.XMLNode;

function attempt(action:Function):void {
  try {
    action();
  } catch (error:Error) {
    trace(error.name, error.errorID);
  }
}

function parsing():void {
  var document:XMLDocument = new XMLDocument(
      "<?xml version='1.0'?><!DOCTYPE a [<!ENTITY e 'f'>]>" +
      "<a id='x' b='&lt;&quot;'><!--c--><?d?>&#65;&e;<![CDATA[<']]></a>t");
  trace(document);
  trace(document.xmlDecl, document.docTypeDecl, document.childNodes.length, document.idMap.x.attributes.b);
  document.ignoreWhite = true;
  document.parseXML("<a> <b/>\n</a>");
  trace(document, document.xmlDecl, document.idMap.x.nodeName, new XMLDocument("<a> </a>"), new XMLDocument());

  var faulty:Array = ["<", "<![CDATA[", "<?xml ", "<!DOCTYPE", "<!--", "<a b='", "<a>", "<a></b>", "</a>", null];
  for each (var text:String in faulty) {
    attempt(function ():void { document.parseXML(text); });
  }
  trace(document.hasChildNodes(), document.nodeName === "");
}

function namespaces():void {
  var inner:XMLNode = new XMLDocument("<a xmlns='one' xmlns:p='two'><p:b/></a>").firstChild.firstChild;
  trace(inner.prefix, inner.localName, inner.namespaceURI, inner.parentNode.namespaceURI,
        inner.parentNode.prefix === "");
  trace(inner.getPrefixForNamespace("two"), inner.getPrefixForNamespace("three"), inner.getNamespaceForPrefix("q"));
}

function editing():void {
  var document:XMLDocument = new XMLDocument("<a k='v'><b/><c/></a>");
  var a:XMLNode = document.firstChild;
  var children:Array = a.childNodes;
  var b:XMLNode = children[0];
  a.insertBefore(document.createTextNode("&"), a.lastChild);
  a.appendChild(b);
  a.appendChild(document.createElement("d"));
  trace(children, a.cloneNode(false), a.cloneNode(true));
  a.lastChild.appendChild(b);
  trace(a, children.length, a.firstChild.previousSibling, b.nextSibling);
  attempt(function ():void { b.appendChild(b); });
  attempt(function ():void { b.appendChild(a); });
  attempt(function ():void { b.parentNode.insertBefore(a, b); });
  attempt(function ():void { a.insertBefore(document.createElement("e"), b); });
  b.removeNode();
  trace(a, b.parentNode);
}

function depth():void {
  var count:int = 2000;
  var document:XMLDocument = new XMLDocument(new Array(count + 1).join("<a>") + new Array(count + 1).join("</a>"));
  for (var node:XMLNode = document; node.hasChildNodes(); node = node.firstChild) --count;
  trace(count);
  node.firstChild = document;
  attempt(function ():void { node.cloneNode(true); });
}

parsing();
namespaces();
editing();
depth();
