// SPDX-License-Identifier: GPL-2.0-only
/*
 * Inside the VM:
 *	glass plug NODE		connect a fresh panel and bind the driver to it
 *	glass connect NODE	likewise, with no driver
 *	glass posted NS		post the writes to its lines, at this pace
 *	glass keys MASK		hold these of its keys
 *	glass			draw that panel
 *	glass text		print the text that the panel shows
 *	glass count		print how many Clears and resets it has had, and its light
 *	glass led		print how brightly its LED chip shines
 *
 * A command that reads the panel fails if a chip's limit was broken, or a byte is half sent.
 */
#include <stdlib.h>
#include <unistd.h>

#include "../selftests/vm.h"

#define PLUGGED	"/run/plugged"

static void connect_panel(struct rig *rig, const char *name)
{
	struct sim_model model = model_of(name);
	struct sim sim;

	vm_unbind_all();
	sim_init(&sim, &model, 0);
	vm_connect(rig, name, &sim);
}

int main(int argc, char **argv)
{
	static struct rig rig;
	const struct sim *sim;
	const char *name;
	const __u8 *led;

	if (argc == 3 && (!strcmp(argv[1], "plug") || !strcmp(argv[1], "connect"))) {
		(strcmp(argv[1], "plug") ? connect_panel : rig_start)(&rig, argv[2]);
		fclose(fopen(PLUGGED, "w"));
		return write_file(PLUGGED, argv[2]) != 0;
	}

	name = strdup(read_file(PLUGGED));
	if (!access(format("%s/driver", vm_device_path(name)), F_OK) &&
	    !has_option(name, "solomon")) {
		vm_attach(&rig, name);
		sim = rig_look(&rig);
	} else {
		rig = (struct rig) { .name = name, .backend = calloc(1, sizeof(*rig.backend)) };
		sim = vm_peek(&rig);
	}
	led = rig.backend->state.light.levels;

	if (argc == 3 && !strcmp(argv[1], "keys"))
		SET_BACKPACK(&rig, held_keys, atoi(argv[2]));
	else if (argc == 3)
		vm_set_lines(&rig, (struct lcdsim_lines) { .posted_pace_ns = atoi(argv[2]) });
	else if (argc == 1)
		sim_draw(sim, stdout);
	else if (!strcmp(argv[1], "text"))
		puts(glass_text(sim));
	else if (!strcmp(argv[1], "led"))
		printf("%u %u %u\n", led[0], led[1], led[2]);
	else
		printf("%u clears, light %u\n", sim->counts.clears, sim->levels >> SIM_RED & 7);
	return !limits_kept(sim) || sim->hd44780[0].second_nibble || sim->bus.bits;
}
