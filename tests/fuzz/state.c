// SPDX-License-Identifier: GPL-2.0-only
/*
 * For libFuzzer: the state that lcdctl saves between runs. The first byte picks the panel, and
 * how many of the file's words are changed. Those changes follow, and then text to go on with.
 */
#include "../host/host.h"
#include "fuzz.h"
#include "target/state.h"

#define BEFORE	"\e[?4478hA line that scrolls by itself\e[?4478l\ntwo\e[2;3r\e7\e[LG1111f11;\e[LB  "

/* The words at the file's two ends matter most, so @word counts from the end if it is negative. */
struct change {
	__s16 word;
	u8 value[4];
};

static void spoil(const char *path, const u8 *changes, int count)
{
	size_t size;
	g_autofree char *state = read_system_file(path, &size);

	for (; count--; changes += sizeof(struct change)) {
		struct change change;
		int words = size / sizeof(change.value);

		memcpy(&change, changes, sizeof(change));
		memcpy(state + (change.word % words + words) % words * sizeof(change.value),
		       change.value, sizeof(change.value));
	}
	save_input("state", state, size);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static const char *const panels[] = { "20x4-4", "16x1-4", "40x4-8", "g12864e-101x52-8080" };
	g_autofree char *path = g_build_filename(scratch_directory(), "state", NULL);
	size_t count = size ? *data / ARRAY_SIZE(panels) % 8 : 0;
	size_t text = 1 + count * sizeof(struct change);
	struct settings settings = { .name = "panel", .font.core = lcd_builtin_font(0) };
	struct font font = settings.font;
	struct memory memory = {};
	static struct rig rig;
	int writer;

	if (size < text)
		return 0;
	rig_start(&rig, panels[*data % ARRAY_SIZE(panels)]);
	rig_replace(&rig, BEFORE);
	settings.panel = rig.backend->panel;
	state_save(path, &settings, &rig.backend->screen, &memory, &font);
	spoil(path, data + 1, count);
	g_assert(state_load(path, &settings, &rig.backend->screen, &memory, &font) || count);
	lcd_screen_set_font(&rig.backend->screen, &settings.font.core);

	host_move_marquee(&rig);
	rig_cat(&rig);
	rig_look(&rig);
	writer = rig_open(&rig, O_APPEND);
	rig_write_bytes(&rig, writer, data + text, size - text);
	rig_close(&rig, writer);
	rig_look(&rig);
	rig_append(&rig, "\ecok");
	g_assert(!strcmp("ok", rig_glass(&rig)) && rig_finish(&rig));
	return 0;
}
