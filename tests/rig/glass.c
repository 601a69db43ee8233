// SPDX-License-Identifier: GPL-2.0-only
/*
 * Inside the VM:
 *	glass plug NODE		connect a fresh panel and bind the driver to it
 *	glass			draw that panel
 *	glass text		print what it reads as
 */
#include <string.h>

#include "../selftests/vm.h"

#define PLUGGED	"/run/plugged"

int main(int argc, char **argv)
{
	static struct rig rig;
	const struct sim *sim;

	if (argc == 3 && !strcmp(argv[1], "plug")) {
		rig_start(&rig, argv[2]);
		fclose(fopen(PLUGGED, "w"));
		return write_file(PLUGGED, argv[2]) != 0;
	}

	vm_attach(&rig, strdup(read_file(PLUGGED)));
	sim = rig_look(&rig);
	if (argc == 2 && !strcmp(argv[1], "text"))
		puts(glass_text(sim));
	else
		sim_draw(sim, stdout);
	return !limits_kept(sim);
}
