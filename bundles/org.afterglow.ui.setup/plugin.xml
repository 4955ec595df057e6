<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.afterglow.preferences" name="%page.root" class="org.afterglow.ui.setup.internal.SettingsPage:essentials">
      <keywordReference id="org.afterglow.keywords.root"/>
    </page>
    <page id="org.afterglow.preferences.appearance" category="org.afterglow.preferences" name="%page.appearance" class="org.afterglow.ui.setup.internal.SettingsPage:appearance">
      <keywordReference id="org.afterglow.keywords.appearance"/>
    </page>
    <page id="org.afterglow.preferences.connection" category="org.afterglow.preferences" name="%page.connection" class="org.afterglow.ui.setup.internal.SettingsPage:connection">
      <keywordReference id="org.afterglow.keywords.connection"/>
    </page>
    <page id="org.afterglow.preferences.hardcopy" category="org.afterglow.preferences" name="%page.hardcopy" class="org.afterglow.ui.setup.internal.SettingsPage:hardcopy">
      <keywordReference id="org.afterglow.keywords.hardcopy"/>
    </page>
    <page id="org.afterglow.preferences.plot" category="org.afterglow.preferences" name="%page.plot" class="org.afterglow.ui.setup.internal.SettingsPage:plot">
      <keywordReference id="org.afterglow.keywords.plot"/>
    </page>
    <page id="org.afterglow.preferences.profiles" category="org.afterglow.preferences" name="%page.profiles" class="org.afterglow.ui.setup.internal.ProfilesPage">
      <keywordReference id="org.afterglow.keywords.profiles"/>
    </page>
    <page id="org.afterglow.preferences.xterm" category="org.afterglow.preferences" name="%page.xterm" class="org.afterglow.ui.setup.internal.SettingsPage:xterm">
      <keywordReference id="org.afterglow.keywords.keyboard"/>
      <keywordReference id="org.afterglow.keywords.ansi"/>
      <keywordReference id="org.afterglow.keywords.tek"/>
      <keywordReference id="org.afterglow.keywords.xterm"/>
    </page>
    <page id="org.afterglow.preferences.vt100" category="org.afterglow.preferences" name="%page.vt100" class="org.afterglow.ui.setup.internal.SettingsPage:vt100">
      <keywordReference id="org.afterglow.keywords.keyboard"/>
      <keywordReference id="org.afterglow.keywords.ansi"/>
      <keywordReference id="org.afterglow.keywords.vt100"/>
    </page>
    <page id="org.afterglow.preferences.vt102" category="org.afterglow.preferences" name="%page.vt102" class="org.afterglow.ui.setup.internal.SettingsPage:vt102">
      <keywordReference id="org.afterglow.keywords.keyboard"/>
      <keywordReference id="org.afterglow.keywords.ansi"/>
      <keywordReference id="org.afterglow.keywords.vt100"/>
      <keywordReference id="org.afterglow.keywords.vt102"/>
    </page>
    <page id="org.afterglow.preferences.vt52" category="org.afterglow.preferences" name="%page.vt52" class="org.afterglow.ui.setup.internal.SettingsPage:vt52">
      <keywordReference id="org.afterglow.keywords.keyboard"/>
    </page>
    <page id="org.afterglow.preferences.tek4014" category="org.afterglow.preferences" name="%page.tek4014" class="org.afterglow.ui.setup.internal.SettingsPage:tek4014">
      <keywordReference id="org.afterglow.keywords.tek"/>
    </page>
    <page id="org.afterglow.preferences.hirez100xl" category="org.afterglow.preferences" name="%page.hirez100xl" class="org.afterglow.ui.setup.internal.SettingsPage:hirez100xl">
      <keywordReference id="org.afterglow.keywords.keyboard"/>
      <keywordReference id="org.afterglow.keywords.ansi"/>
      <keywordReference id="org.afterglow.keywords.tek"/>
      <keywordReference id="org.afterglow.keywords.hirez100xl"/>
    </page>
    <page id="org.afterglow.preferences.unistar100" category="org.afterglow.preferences" name="%page.unistar100" class="org.afterglow.ui.setup.internal.SettingsPage:unistar100">
      <keywordReference id="org.afterglow.keywords.ansi"/>
      <keywordReference id="org.afterglow.keywords.unistar100"/>
    </page>
    <page id="org.afterglow.preferences.hds200" category="org.afterglow.preferences" name="%page.hds200" class="org.afterglow.ui.setup.internal.SettingsPage:hds200">
      <keywordReference id="org.afterglow.keywords.hds"/>
      <keywordReference id="org.afterglow.keywords.hds200"/>
    </page>
    <page id="org.afterglow.preferences.hds201" category="org.afterglow.preferences" name="%page.hds201" class="org.afterglow.ui.setup.internal.SettingsPage:hds201">
      <keywordReference id="org.afterglow.keywords.hds"/>
      <keywordReference id="org.afterglow.keywords.hds200"/>
    </page>
    <page id="org.afterglow.preferences.concept108" category="org.afterglow.preferences" name="%page.concept108" class="org.afterglow.ui.setup.internal.SettingsPage:concept108">
      <keywordReference id="org.afterglow.keywords.hds"/>
      <keywordReference id="org.afterglow.keywords.concept108"/>
    </page>
    <page id="org.afterglow.preferences.conceptapl8" category="org.afterglow.preferences" name="%page.conceptapl8" class="org.afterglow.ui.setup.internal.SettingsPage:conceptapl8">
      <keywordReference id="org.afterglow.keywords.hds"/>
      <keywordReference id="org.afterglow.keywords.concept108"/>
    </page>
    <page id="org.afterglow.preferences.hp7475" category="org.afterglow.preferences" name="%page.hp7475" class="org.afterglow.ui.setup.internal.SettingsPage:hp7475">
      <keywordReference id="org.afterglow.keywords.hp7475"/>
    </page>
    <page id="org.afterglow.preferences.xgterm" category="org.afterglow.preferences" name="%page.xgterm" class="org.afterglow.ui.setup.internal.SettingsPage:xgterm">
      <keywordReference id="org.afterglow.keywords.xgterm"/>
    </page>
  </extension>
  <extension point="org.eclipse.ui.keywords">
    <keyword id="org.afterglow.keywords.root" label="%keywords.root"/>
    <keyword id="org.afterglow.keywords.appearance" label="%keywords.appearance"/>
    <keyword id="org.afterglow.keywords.connection" label="%keywords.connection"/>
    <keyword id="org.afterglow.keywords.hardcopy" label="%keywords.hardcopy"/>
    <keyword id="org.afterglow.keywords.plot" label="%keywords.plot"/>
    <keyword id="org.afterglow.keywords.profiles" label="%keywords.profiles"/>
    <keyword id="org.afterglow.keywords.keyboard" label="%keywords.keyboard"/>
    <keyword id="org.afterglow.keywords.ansi" label="%keywords.ansi"/>
    <keyword id="org.afterglow.keywords.tek" label="%keywords.tek"/>
    <keyword id="org.afterglow.keywords.xterm" label="%keywords.xterm"/>
    <keyword id="org.afterglow.keywords.vt100" label="%keywords.vt100"/>
    <keyword id="org.afterglow.keywords.vt102" label="%keywords.vt102"/>
    <keyword id="org.afterglow.keywords.hirez100xl" label="%keywords.hirez100xl"/>
    <keyword id="org.afterglow.keywords.unistar100" label="%keywords.unistar100"/>
    <keyword id="org.afterglow.keywords.hds" label="%keywords.hds"/>
    <keyword id="org.afterglow.keywords.hds200" label="%keywords.hds200"/>
    <keyword id="org.afterglow.keywords.concept108" label="%keywords.concept108"/>
    <keyword id="org.afterglow.keywords.hp7475" label="%keywords.hp7475"/>
    <keyword id="org.afterglow.keywords.xgterm" label="%keywords.xgterm"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.afterglow.ui.setup.setUp" categoryId="org.afterglow.commands" name="%command.setUp"
        defaultHandler="org.afterglow.ui.setup.internal.SetupHandler"/>
  </extension>
</plugin>
