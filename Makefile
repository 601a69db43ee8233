# SPDX-License-Identifier: GPL-2.0-only

MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.SECONDARY:

KDIR	?= /lib/modules/$(shell uname -r)/build
CFLAGS	?= -O2 -g
WARNINGS := -std=gnu11 -Wall -Wextra

Q	:= $(if $(V),,@)
say	= @printf '  %-7s %s\n' $(1) $(2); mkdir -p $(@D)

CORE	:= $(filter-out %.mod.c,$(wildcard kernel/core/*.c))
SIM	:= $(wildcard tools/sim/*.c)
OVERLAYS := $(patsubst dts/%.dtso,build/overlays/%.dtbo,$(wildcard dts/*.dtso))
GENERATED := $(addprefix build/include/,lcd-chars.h lcd-font.h sim-rom.h)

.PHONY: all modules overlays clean help

all: overlays ## build the overlays

modules: ## build the driver for the running kernel, or the one in KDIR
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

overlays: $(OVERLAYS)

clean: ## remove what was built; the download cache stays
	rm -rf build Module.symvers modules.order lcd-*.h
	find . \( -name '*.ko' -o -name '*.o' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' \) -delete

help: ## list these targets
	@sed -n 's/^\([a-z]*\):.*## /\1\t/p' Makefile tests/tests.mk | expand -t 12

build/include/lcd-%.h: kernel/core/%.awk kernel/core/%.txt
	$(call say,GEN,$@)
	$(Q)awk -f $^ >$@

build/include/sim-rom.h: tools/sim/rom.awk tools/sim/rom-a00.txt tools/sim/rom-a02.txt
	$(call say,GEN,$@)
	$(Q)awk -f $^ >$@

build/overlays/%.dtbo: dts/%.dtso $(wildcard dts/*.dtsi)
	$(call say,DTC,$@)
	$(Q)$(CC) -E -P -nostdinc -undef -x assembler-with-cpp $< -o $(@:.dtbo=.dts)
	$(Q)dtc -@ -Wno-unit_address_vs_reg -Wno-gpios_property -o $@ $(@:.dtbo=.dts)

include tests/tests.mk
