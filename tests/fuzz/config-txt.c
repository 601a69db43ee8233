// SPDX-License-Identifier: GPL-2.0-only
/* For libFuzzer: a Pi's config.txt, as doctor judges it. After a NUL comes a file to include. */
#include <unistd.h>

#include "doctor/checks.h"
#include "fuzz.h"

static void parse(void)
{
	check_config_txt(scratch_directory(), true, true);
}

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
	char *built = g_canonicalize_filename("build/overlays", NULL);

	g_assert(!symlink(built, g_build_filename(scratch_directory(), "overlays", NULL)));
	return 0;
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	size_t first = strnlen((const char *)data, size), rest = first + (first < size);

	/* The input may include only the two files that were made from it. */
	if (memmem(data, size, "..", 2))
		return 0;
	save_input("config.txt", data, first);
	save_input("lcd.txt", data + rest, size - rest);
	takes(parse);
	return 0;
}
