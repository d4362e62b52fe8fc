/* The files that a desktop and Flatpak read, judged by their own validators. */
#include "config.h"

#include <json-glib/json-glib.h>

#include "support/support.h"

#define DESKTOP_FILE                                                                               \
  g_test_get_filename(G_TEST_BUILT, "../data/desktop", PS_APP_ID ".desktop", NULL)
#define METAINFO                                                                                   \
  g_test_get_filename(G_TEST_BUILT, "../data/desktop", PS_APP_ID ".metainfo.xml", NULL)
#define MIME_TYPE "application/x-panelscope-design"

static void
test_desktop_file(void)
{
  if (!test_needs_tool("desktop-file-validate"))
    return;
  g_autoptr(TestRun) run = test_run("desktop-file-validate", DESKTOP_FILE, NULL);
  g_assert_cmpstr(run->out, ==, "");
  g_assert_cmpint(run->status, ==, 0);
}

static void
test_metainfo(void)
{
  g_autofree char *text = test_read(METAINFO);

  assert_contains(text, "<release version=\"" PS_VERSION "\"");
  if (!test_needs_tool("appstreamcli"))
    return;
  g_autoptr(TestRun) run =
      test_run("appstreamcli", "validate", "--no-net", "--no-color", METAINFO, NULL);
  g_auto(GStrv) lines = g_strsplit(run->out, "\n", -1);
  assert_contains(run->out, "Validation");
  /* The project has no home page to name. */
  for (GStrv line = lines; *line; line++)
    if (g_str_has_prefix(*line, "E:") || g_str_has_prefix(*line, "W:"))
      assert_contains(*line, "url-homepage-missing");
}

static void
test_mime_type(void)
{
  g_autofree char *database = g_build_filename(g_get_user_data_dir(), "mime", NULL);
  g_autofree char *packages = g_build_filename(database, "packages", NULL);
  g_autofree char *installed = g_build_filename(packages, PS_APP_ID ".xml", NULL);
  g_autofree char *package = test_read(test_source("data/desktop/" PS_APP_ID ".mime.xml"));
  g_autofree char *entry = test_read(DESKTOP_FILE);

  assert_contains(entry, "\nMimeType=" MIME_TYPE ";");
  if (!test_needs_tool("update-mime-database"))
    return;
  g_assert_cmpint(g_mkdir_with_parents(packages, 0700), ==, 0);
  g_assert_true(g_file_set_contents(installed, package, -1, NULL));
  g_autoptr(TestRun) run = test_run("update-mime-database", database, NULL);
  g_assert_cmpint(run->status, ==, 0);
  g_content_type_set_mime_dirs((const char *[]){ database, NULL });
  g_autofree char *type = g_content_type_guess("board.panelscope", NULL, 0, NULL);
  g_assert_cmpstr(type, ==, MIME_TYPE);
  g_assert_true(g_content_type_is_a(type, "application/json"));
}

static void
test_manifest_permissions(void)
{
  g_autofree char *text = test_read(test_source("flatpak/" PS_APP_ID ".json"));
  g_autoptr(JsonNode) root = json_from_string(text, NULL);

  g_assert_nonnull(root);
  JsonObject *manifest = json_node_get_object(root);
  g_autofree char *permissions =
      json_to_string(json_object_get_member(manifest, "finish-args"), FALSE);
  g_assert_cmpstr(json_object_get_string_member(manifest, "id"), ==, PS_APP_ID);
  g_assert_cmpstr(
      permissions, ==,
      "[\"--socket=wayland\",\"--socket=fallback-x11\",\"--share=ipc\",\"--device=dri\"]");
}

static void
test_missing_file_names_the_sandbox(void)
{
  static const char *const cases[][3] = {
    { "check", "board.panelscope" },
    { "capture", "scope.csv" },
    { "new", "--panel=G101STN01.C", "--output=nowhere/board.panelscope" },
  };
  const char *cli = g_getenv("PS_TEST_CLI");

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    const char *const *words = cases[i];
    g_autoptr(TestRun) inside =
        test_run("env", "FLATPAK_ID=" PS_APP_ID, cli, words[0], words[1], words[2], NULL);
    g_autoptr(TestRun) outside =
        test_run("env", "FLATPAK_ID=", cli, words[0], words[1], words[2], NULL);
    g_assert_cmpint(inside->status, ==, 2);
    assert_contains(inside->err, "No such file");
    assert_contains(inside->err, "--filesystem=");
    g_assert_null(g_strrstr(outside->err, "Flatpak"));
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/desktop/desktop-file", test_desktop_file);
  g_test_add_func("/desktop/metainfo", test_metainfo);
  g_test_add_func("/desktop/mime-type", test_mime_type);
  g_test_add_func("/desktop/manifest-permissions", test_manifest_permissions);
  g_test_add_func("/desktop/missing-file-names-the-sandbox", test_missing_file_names_the_sandbox);
  return g_test_run();
}
