package org.markovwords.site;

class FirefoxIT extends InEngine {
  FirefoxIT() {
    super(DrivenBrowser.Engine.FIREFOX);
  }
}
