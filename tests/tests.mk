# SPDX-License-Identifier: GPL-2.0-only
#
# The targets that people type install their packages, then run make again in
# parallel. Each suite leaves its TAP output in build/results.

KERNEL	?= 6.12
PANEL	?= c162
TEXT	?= Hello, world
FUZZ_SECONDS ?= 600
override TEXT := $(value TEXT)
export KERNEL PANEL TEXT

include tests/programs.mk tests/fuzz/fuzz.mk

# Each list has its slowest suites first, so that no core is left idle at the end.
LCDCTL_SUITES	:= $(addprefix lcdctl-,image font placing text sim overlay mistakes shape)
HOST_SUITES	:= $(addprefix host-,$(HOST_TESTS)) $(LCDCTL_SUITES) overlays
# These build no kernel and make no Debian root.
QUICK_SUITES	:= vm-6.12 vm-6.12-core lcdctl-vm lcdctl-i2c doctor $(HOST_SUITES)
SLOW_SUITES	:= vm-debug vm-debug-core install in-tree vm-6.12-long vm-newest vm-6.1 vm-armhf \
		   ports lcdctl-sandbox udev header pi doctor-on-pi rig shutdown host-repair-long \
		   lcdctl-agree lcdctl-release bindings manual manual-pages now-playing \
		   lcdctl-qr programs outside $(FUZZERS:%=fuzz-%)

BENCH		:= $(addprefix build/arm64/,bench empty lcdctl2)

FONTS		 = $(addprefix $(shell tests/rig/userland.sh fonts)/usr/share/consolefonts/Uni2-, \
		     Terminus16.psf.gz Terminus12x6.psf.gz DejaVu59x32.psf.gz DejaVu118x64.psf.gz)

results	= $(patsubst %,build/results/%.tap,$(1))
again	= $(Q)$(MAKE) $(if $(V),,-s) -j$(shell nproc) $(1)
suite	= $(Q)tests/rig/report.sh run $@

.PHONY: check test test-all lint fuzz bench demo shell FORCE

check: ## run the host tests
	$(Q)tests/rig/packages.sh host
	$(call again,$(call results,$(HOST_SUITES)))
	$(Q)tests/rig/report.sh total $(call results,$(HOST_SUITES))

test: SUITES = $(QUICK_SUITES)
test: ## run those, and the driver on one kernel in QEMU; SUITES= picks others
test-all: SUITES = $(SLOW_SUITES) $(QUICK_SUITES)
test-all: ## run every test; AFTER_TEST=1 takes over the results of make test
# The 32-bit programs are built first. Otherwise make gets to their suite last, with one core idle.
test test-all:
	$(Q)tests/rig/packages.sh host vm \
		$(if $(filter-out $(QUICK_SUITES),$(SUITES)),lint fuzz ports manual)
	$(if $(filter vm-armhf,$(SUITES)),$(call again,build/armhf/kselftest))
	$(call again,$(call results,$(filter-out $(if $(AFTER_TEST),$(QUICK_SUITES)),$(SUITES))))
	$(Q)tests/rig/report.sh total $(call results,$(SUITES))

lint: ## check style and types
	$(Q)tests/rig/packages.sh host vm lint
	$(call again,$(GENERATED))
	$(Q)$(CC) $(LCDCTL_FLAGS) -Werror -O2 -fsyntax-only $(sort $(LCDCTL) $(PICTURE)) \
		$$($(PKG_CONFIG) --cflags $(LIBRARIES) $(PIXBUF))
	$(Q)tests/rig/lint.sh

fuzz: ## run each parser under libFuzzer, for FUZZ_SECONDS in all; FUZZERS= picks some
	$(Q)tests/rig/packages.sh host fuzz
	$(call again,$(FUZZERS:%=build/fuzz/%) $(FUZZ_SEEDS))
	$(Q)tests/fuzz/run.sh $$(($(FUZZ_SECONDS) / $(words $(FUZZERS)))) $(FUZZERS)

bench: ## measure speed and memory in QEMU, beside mainline's drivers; PARTS= picks some
	$(Q)tests/rig/packages.sh vm
	$(call again,peers $(BENCH))
	$(Q)tests/rig/outsiders.sh build/usr.tar
	$(Q)tests/rig/boot.sh $(addprefix -a ,$(BENCH) $(FONTS) build/usr.tar tests/bench/luma-lines.py) \
		-m i2c-dev 6.12 'bench $(PARTS)'

demo: ## show TEXT on a simulated PANEL, through the real driver in QEMU
shell: ## give a prompt in that VM
demo shell:
	$(Q)tests/rig/packages.sh vm $(filter newest debug,$(KERNEL))
	$(call again,modules-$(KERNEL) build/arm64/glass)
	$(Q)tests/rig/demo.sh $@

# Suites on the host

build/results/host-%.tap: build/host/% FORCE
	$(suite) $<

build/results/host-repair.tap: export FAULTS ?= 100
build/results/host-repair-long.tap: build/host/repair FORCE
	$(suite) env FAULTS=1000 $<

$(call results,host-curses host-terminfo): build/terminfo/g/gpiolcd
$(call results,host-curses host-terminfo): export TERMINFO := $(CURDIR)/build/terminfo

build/results/fuzz-%.tap: build/fuzz/% $(FUZZ_SEEDS) FORCE
	$(suite) tests/fuzz/run.sh --seeded $(if $(filter terminal,$*),15,4) $*

# The kselftests. TESTS= takes the kernel runner's options, as in TESTS='-t gpiolcd:probe'.

# selftests KERNEL, THE RUNNER'S OPTIONS, ENVIRONMENT, ARCH
selftests = $(suite) tests/rig/boot.sh -a $(filter %/kselftest,$^) -a tests/rig/selftests.sh \
	-a "$$(tests/rig/userland.sh libraries $(4))/usr/bin/modetest" \
	-a "$$(tests/rig/userland.sh coreutils $(4))/usr/bin/timeout" $(1) \
	'$(3) selftests.sh $(or $(TESTS),$(2))'
programs = $(patsubst %,-t gpiolcd:%,$(1))

# Other kernels differ only in their interfaces, so they get only the driver's tests.
build/results/vm-%.tap: modules-% build/kselftest
	$(call selftests,$*,$(call programs,$(DRIVER_TESTS)))

# 6.12 gets all the tests, split between two VMs.
build/results/vm-6.12.tap: peers build/kselftest
	$(call selftests,6.12,-c peers $(call programs,$(DRIVER_TESTS)))
build/results/vm-6.12-core.tap: modules-6.12 build/kselftest
	$(call selftests,6.12,$(call programs,$(PORTABLE_TESTS)),FAULTS=5)

build/results/vm-6.12-long.tap: modules-6.12 build/kselftest
	$(call selftests,6.12,$(call programs,floods),FLOOD_KIB=1024)

# The test posted is left out: the debug kernel is too slow for GPIO writes to bunch up.
build/results/vm-debug.tap: modules-debug build/kselftest
	$(call selftests,debug,-c debug $(call programs,$(filter-out posted,$(DRIVER_TESTS))))
# The host's sanitizers already watch the portable tests. These three run here too, because they
# fill buffers that the driver allocates.
build/results/vm-debug-core.tap: modules-debug build/kselftest
	$(call selftests,debug,$(call programs,fonts graphic sizes),KSELFTEST_GRAPHIC_ARGS="$(SAMPLE)")
# Of graphic's many wirings, one for each transport, family and odd size is enough there.
build/results/vm-debug-core.tap: SAMPLE := -f lcd -f family -f oled $(addprefix -v ,spi 8080 6800 \
	sleeping_lines controller ssd1306_fast_i2c ssd1306_ch341_i2c sh1106_spi0 st7920_4 \
	st7920_spi0 132x32 101x52 oled96x16_fast_i2c)

build/results/vm-armhf.tap: modules-armhf build/armhf/kselftest
	$(call selftests,-3 6.12,$(call programs,device font-file graphic knobs read-back sizes),,armhf)

# Suites in shell, and what each needs

build/results/lcdctl-vm.tap: peers $(addprefix build/arm64/,glass lcdctl1 lcdctl2 lcd-picture)
	$(suite) tests/rig/boot.sh $(addprefix -a ,$(filter build/%,$^) tests/rig/tap.sh \
		tests/lcdctl/vm.sh tests/data $(FONTS)) 6.12 vm.sh

$(call results,$(LCDCTL_SUITES) lcdctl-qr lcdctl-sandbox lcdctl-release install manual \
	manual-pages now-playing): build/lcdctl
build/results/header.tap: peers $(addprefix modules-,6.1 newest debug) build/arm64/glass $(OVERLAYS)
$(call results,manual lcdctl-i2c lcdctl-agree): peers build/arm64/glass build/arm64/lcdctl2
build/results/manual.tap: build/arm64/lcd-picture
$(call results,doctor doctor-on-pi): peers build/arm64/glass build/arm64/lcdctl2 $(OVERLAYS)
build/results/udev.tap: peers build/lcdctl $(addprefix build/arm64/,glass gauges lcdctl2)
$(call results,programs outside): peers build/lcdctl build/arm64/glass
build/results/shutdown.tap: peers modules-debug build/arm64/glass
build/results/in-tree.tap: build/arm64/glass build/arm64/lcdctl2 $(OVERLAYS)
build/results/rig.tap: modules-6.12 build/kselftest
build/results/pi.tap: peers build/host/replay build/arm64/lcdctl2
$(call results,pi bindings overlays lcdctl-overlay install manual-pages): $(OVERLAYS)

vpath %.sh $(addprefix tests/,documentation dts kernel lcdctl packaging rig)
build/results/lcdctl-%.tap: tests/lcdctl/%.sh FORCE
	$(suite) $<
build/results/%.tap: %.sh FORCE
	$(suite) $<
