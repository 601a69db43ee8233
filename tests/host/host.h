/* SPDX-License-Identifier: GPL-2.0-only */
/* What the rig can do only on the host. */
#ifndef HOST_H
#define HOST_H

#include "../../kernel/core/chip/controller.h"
#include "../../kernel/core/text/marquee.h"
#include "../../kernel/core/text/psf.h"
#include "../../kernel/core/text/view.h"
#include "../../kernel/core/text/writer.h"
#include "../../tools/lcdctl/target/port-sim.h"
#include "../selftests/rig.h"

#define HOST_WRITERS	4

struct rig_backend {
	struct lcd_panel panel;
	struct sim_port port;
	struct lcd_screen screen;
	struct lcd_controller controller;
	union lcd_chip_state state;
	int refresh_ms;
	void *font_file, *font_index;
	struct lcd_writer writers[HOST_WRITERS];
};

void host_update(struct rig *rig, enum lcd_update update);
void host_move_marquee(struct rig *rig);

#endif
