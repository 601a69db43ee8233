// SPDX-License-Identifier: GPL-2.0-only
/* struct lcd_content, which lcdctl saves between runs where others may alter it. */
#include <kselftest_harness.h>
#include <limits.h>

#include "host.h"

#define BEFORE	"one\ntwo\nthree\nfour\e[2;3r\e[3;2H\e7\e[LG1111f11;\e[LB\e[?25l\e[1;20H.  "
#define AFTER	"x\e8y\nz\001\e[?25h"

TEST(it_is_all_that_one_writer_leaves_for_the_next)
{
	static struct rig first, second;

	rig_start(&first, "20x4-8");
	rig_start(&second, first.name);
	rig_replace(&first, BEFORE);
	ASSERT_TRUE(lcd_screen_load(&second.backend->screen, &first.backend->screen.content));
	rig_append(&second, AFTER);
	EXPECT_STREQ("one                .\nty\nz\ufffd\nfour", rig_glass(&second));
	EXPECT_EQ(0x1f, sim_cell(&second.sim, 2, 1).dots[1]);
	EXPECT_TRUE(sim_cell(&second.sim, 2, 2).blink);
	EXPECT_TRUE(rig_finish(&first) & rig_finish(&second));
}

/* The sanitizers are the judge of what is taken. */
TEST(with_any_word_spoilt_it_is_refused_or_harmless)
{
	static const int values[] = { INT_MIN, -1, 4, 41, 257, 1000, INT_MAX };
	static struct lcd_content sound, spoilt;
	const size_t lines = offsetof(struct lcd_content, flow.grid.lines);
	const size_t picture = offsetof(struct lcd_content, flow.grid.picture);
	static struct rig rig;
	int refused = 0, taken = 0;

	rig_start(&rig, "20x4-8");
	rig_replace(&rig, "\e[?4478hA line that scrolls by itself\e[?4478l\n" BEFORE);
	rig_append(&rig, "\e[H\e[?4478hA line that scrolls by itself");
	sound = rig.backend->screen.content;

	for (size_t at = 0; at < sizeof(spoilt); at += sizeof(int)) {
		/* One line stands for all. */
		if (at == lines + sizeof(struct lcd_text_line))
			at = picture + sizeof(struct lcd_frame);
		for (size_t i = 0; i < ARRAY_SIZE(values); i++) {
			spoilt = sound;
			memcpy((char *)&spoilt + at, &values[i], sizeof(int));
			if (!lcd_screen_load(&rig.backend->screen, &spoilt)) {
				refused++;
				continue;
			}
			taken++;
			host_move_marquee(&rig);
			rig_cat(&rig);
			rig_look(&rig);
			rig_append(&rig, "\u0301 \e[LL" AFTER "\e[S\e[P");
			rig_look(&rig);
		}
	}
	EXPECT_GT(refused, 50);
	EXPECT_GT(taken, 50);
	EXPECT_TRUE(rig_finish(&rig));
}

TEST_HARNESS_MAIN
