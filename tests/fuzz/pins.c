// SPDX-License-Identifier: GPL-2.0-only
/* For libFuzzer: the list of --pins and --set. */
#include "fuzz.h"
#include "setting/settings.h"

static char *list;

static void parse(void)
{
	settings_add_list(NULL, list);
	use_settings();
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	list = g_strndup((const char *)data, size);
	takes(parse);
	g_free(list);
	return 0;
}
