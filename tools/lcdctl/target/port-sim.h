/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PORT_SIM_H
#define PORT_SIM_H

#include "core/bus/i2c.h"
#include "core/chip/chips.h"
#include "sim/sim.h"

/**
 * struct sim_port - the core's lines, wired to a simulated panel
 * @port: what the core sees
 * @sim: the panel
 * @now: its clock in nanoseconds; lines change in no time, so only waits move it
 * @buffer: for a chip that has I2C built in
 */
struct sim_port {
	struct lcd_port port;
	struct sim *sim;
	s64 now;
	u8 buffer[LCD_I2C_MESSAGE_SIZE];
};

void sim_port_connect(struct sim_port *port);
int sim_port_run(struct sim_port *port, struct lcd_controller *controller);

#endif
