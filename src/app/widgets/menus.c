#include "app/widgets/menus.h"

#include "model/text.h"

#define MAX_CHARS 60

void
ps_menu_add(GMenu *menu, const char *text, const char *action, const char *target)
{
  g_autofree char *plain = ps_text_plain(text, MAX_CHARS);
  g_autoptr(GString) label = g_string_new(plain);

  g_string_replace(label, "_", "__", 0);
  g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
  g_menu_item_set_action_and_target(item, action, "s", target);
  g_menu_append_item(menu, item);
}
