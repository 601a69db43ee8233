// SPDX-License-Identifier: GPL-2.0-only
/* For libFuzzer: lcdctl.conf. */
#include "fuzz.h"
#include "setting/settings.h"

static const char *path;

static void parse(void)
{
	config_read(path);
	use_settings();
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	path = save_input("lcdctl.conf", data, size);
	takes(parse);
	return 0;
}
