// SPDX-License-Identifier: GPL-2.0-only
/* Whatever is written, and wherever it is cut, the glass ends up as the screen in memory. */
#include <kselftest_harness.h>

#include "host.h"

static const char *const panels[] = {
	"8x1-4", "16x1-4", "16x1-tall-4", "16x2-8", "16x2-a02-4", "16x4-4", "20x4-4", "40x4-8",
	"g12864e-8080", "g12864e-101x52-6800",
};

static const char *const pieces[] = {
	"\n", "\n", "\r", "\r\n", "\t", "\b", "\f", "word ", "0123456789", "\\~", "é", "ł", "Ж",
	"ąćę", "бгд", "▁▃▅",
	"°", "e\u0301", "\u0308", "ガ", "😀", "\u200d", "\ufeff", "\xe9", "\x01",
	"\x06", "\e", "\e[", "\e[L", "\e[H", "\e[2;5H", "\e[A", "\e[3C", "\e[K", "\e[1K", "\e[J",
	"\e[7m", "\e[m", "\e7", "\e8", "\e[?25h", "\e[LB", "\e[Lb", "\e[LL", "\e[LR", "\e[L<",
	"\e[L>", "\e[LS", "\e[Ls", "\e[Ls", "\e[LF", "\e[Lf", "\e[Ln", "\e[LN", "\e[LN", "\e[Ld",
	"\e[LD", "\e[LD", "\e[LG10a150a15;", "\e[LG61f;", "\e[Lx3y1;", "\e]0;t\a", "\ec",
	"    ", "                    ", "\e[?7l", "\e[?7h", "\e[5b", "\e[300b", "\e[2@", "\e[3P",
	"\e[4h", "\e[4l", "\e[1L", "\e[2M", "\e[S", "\e[9T", "\eD", "\eM", "\eE", "\e[Z", "\e[2;3r",
	"\e[1;2r", "\e[1;24r", "\e[?1049h", "\e[?1049l", "\e(0", "\e(B", "\e)0", "\016", "\017",
	"\e]P", "℃", "№", "\e[?4478h", "\e[r",
};

static int pick(int choices)
{
	return rand() % choices;
}

static size_t random_stream(char *stream)
{
	char *end = stream;

	for (int count = pick(60); count; count--) {
		if (pick(10))
			end = stpcpy(end, pieces[pick(ARRAY_SIZE(pieces))]);
		else
			*end++ = pick(256);
	}
	return end - stream;
}

static bool same_dots(const struct sim *a, const struct sim *b)
{
	for (int y = 0; y < sim_glass_height(a); y++)
		for (int x = 0; x < sim_glass_width(a); x++)
			if (sim_dot(a, x, y) != sim_dot(b, x, y))
				return false;
	return sim_glass_height(a) == sim_glass_height(b);
}

static void write_in_pieces(struct rig *rig, int flags, const char *stream, size_t left, bool cut)
{
	int writer = rig_open(rig, flags);

	while (left) {
		size_t count = cut ? 1 + pick(min(left, 24)) : left;

		rig_write_bytes(rig, writer, stream, count);
		if (cut && pick(2))
			rig_look(rig);
		stream += count;
		left -= count;
	}
	rig_close(rig, writer);
}

/* One panel follows every piece. The other gets each stream whole, and is drawn from nothing. */
TEST(the_glass_equals_a_full_redraw)
{
	static const char *const overflows[] = { "wrap", "wrap", "clip", "marquee" };
	static struct rig cut, whole;
	char stream[2048];

	for (unsigned int seed = 0; seed < 400; seed++) {
		srand(seed);
		rig_start(&cut, panels[seed % ARRAY_SIZE(panels)]);
		rig_start(&whole, cut.name);

		for (int round = 0; round < 6; round++) {
			const char *dialect = pick(5) ? "terminal" : "charlcd";
			const char *overflow = overflows[pick(4)];
			int flags = pick(2) ? O_TRUNC : O_APPEND;
			size_t length = random_stream(stream);

			for (struct rig *rig = &cut; rig; rig = rig == &cut ? &whole : NULL) {
				rig_set(rig, "dialect", dialect);
				rig_set(rig, "overflow", overflow);
				write_in_pieces(rig, flags, stream, length, rig == &cut);
				host_move_marquee(rig);
			}
			rig_look(&cut);

			/* With more than eight glyphs, who came first decides who falls back. */
			if (!sim_is_graphic(&cut.sim))
				memcpy(whole.backend->state.hd44780.cgrams,
				       cut.backend->state.hd44780.cgrams,
				       sizeof(cut.backend->state.hd44780.cgrams));
			sim_power_cycle(&whole.sim, whole.backend->port.now);
			host_update(&whole, LCD_UPDATE_POWER_ON);
			ASSERT_TRUE(same_dots(&cut.sim, &whole.sim))
				TH_LOG("seed %u, round %d", seed, round);
		}
		ASSERT_TRUE(rig_finish(&cut) & rig_finish(&whole))
			TH_LOG("seed %u", seed);
	}
}

TEST_HARNESS_MAIN
