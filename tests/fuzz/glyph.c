// SPDX-License-Identifier: GPL-2.0-only
/* For libFuzzer: a glyph's file. */
#include "command/command.h"
#include "fuzz.h"

static const char *path;
static bool printed;

static void begin(struct target *target, bool append)
{
}

static void check_escape(struct target *target, const void *bytes, size_t count)
{
	printed = g_regex_match_simple("^\033\\[LG3([01][0-9a-f]){8};$", bytes, 0, 0);
}

static void end(struct target *target)
{
}

static void parse(void)
{
	static const struct target_ops ops = { begin, check_escape, end };

	glyph_command(&(struct target) { &ops }, 3, (char *[]){ "glyph", "3", (char *)path, NULL });
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	path = save_input("glyph.txt", data, size);
	printed = false;
	g_assert(takes(parse) == printed);
	return 0;
}
