// SPDX-License-Identifier: GPL-2.0-only
/* For libFuzzer: the first byte picks the panel, and the rest is written to it. */
#include "../host/host.h"

/* This byte splits the input. The next one picks a writer, and an event before its write. */
#define CUT	0xfe
#define DEFAULT_FONT	7

static void between_writes(struct rig *rig, int *writer, u8 choice)
{
	static const char *const overflows[] = { "wrap", "wrap", "clip", "marquee" };

	switch (choice % 8) {
	case 0:
		rig_close(rig, *writer);
		*writer = rig_open(rig, choice & 0x10 ? O_APPEND : O_TRUNC);
		break;
	case 1:
		rig_set(rig, "overflow", overflows[choice >> 3 & 3]);
		break;
	case 2:
		rig_set(rig, "dialect", choice & 0x10 ? "charlcd" : "terminal");
		break;
	case 3:
		host_move_marquee(rig);
		break;
	case 4:
		rig_sleep(rig, LCD_PAUSE_MS);
		break;
	case 5:
		rig_cat(rig);
		break;
	case 6:
		rig_look(rig);
		break;
	case 7:
		if (sim_is_graphic(&rig->sim))
			rig_set(rig, "font", lcd_font_sizes[choice >> 3 & 15]);
		break;
	}
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static const char *const panels[] = {
		"8x1-4", "16x1-4", "16x1-tall-4", "16x2-a02-8", "16x4-4", "20x4-4", "40x4-8",
		"g12864e-101x52-8080",
	};
	const u8 *end = data + size;
	static struct rig rig;
	int writers[2], turn = 0;

	if (!size)
		return 0;
	rig_start(&rig, panels[*data++ % ARRAY_SIZE(panels)]);
	writers[0] = rig_open(&rig, O_TRUNC);
	writers[1] = rig_open(&rig, O_APPEND);

	while (data < end) {
		const u8 *cut = memchr(data, CUT, end - data) ?: end;

		rig_write_bytes(&rig, writers[turn], data, cut - data);
		if (end - cut < 2)
			break;
		turn = cut[1] >> 7;
		between_writes(&rig, &writers[turn], cut[1]);
		data = cut + 2;
	}
	rig_cat(&rig);
	rig_look(&rig);

	between_writes(&rig, writers, DEFAULT_FONT);
	rig_append(&rig, "\ecok");
	if (strcmp("ok", rig_glass(&rig)) || !rig_finish(&rig))
		fail("a reset did not give a clean screen");
	return 0;
}
