package org.markovwords.site;

class WebKitIT extends InEngine {
  WebKitIT() {
    super(DrivenBrowser.Engine.WEBKIT);
  }
}
