# Compiles the solvers, the commands and both pages' figures to WebAssembly. Run from the
# repository's root.

OUT := build/lesson
HEADERS ?= /usr/include
VERSION := $(shell awk '/^project/ { print $$3 }' CMakeLists.txt)

# Those of solver/bounds.
parts := bracket criterion factor element search domain seepage section solid diagnosis notes
# Each component's name in #include <slipline/NAME/...>, and its folder.
components := mesh=mesh triangulation=mesh/triangulation tetrahedra=mesh/tetrahedra \
  $(foreach name,model classical characteristics conic proof bounds audit marking design settlement studies,$(name)=solver/$(name)) \
  $(foreach name,$(parts),$(name)=solver/bounds/$(name)) \
  footing=solver/design/footing checks=solver/design/checks input=io/input results=io/results document=io/document svg=viz/svg vtk=viz/vtk viz=viz \
  commands=apps/commands lesson=apps/web workbench=apps/web/workbench

in_folders = $(filter-out %_test.cpp %_benchmark.cpp,$(wildcard $(addsuffix /*.cpp,$(1))))
named = $(patsubst %,$(1)/%.cpp,$(2))

# The .cc files here stand in for these.
native := $(call named,solver/conic,blas ordering) $(call named,io/input,archive encoding formulas/expression xml_tree)
# The lesson has no seepage and no third dimension, so it takes the first in place of the others.
for_lesson := apps/web/wasm/left_out_of_lesson.cc
not_for_lesson := %/steady_flow.cpp.o %/solid_stage.cpp.o %/mixed_estimate.cpp.o %/solid_figure.cpp.o \
  %/solid_scene.cpp.o
solvers := $(filter-out $(native), \
  $(call in_folders,mesh mesh/triangulation mesh/tetrahedra \
    $(addprefix solver/,model model/curves characteristics conic proof bounds bounds/envelope settlement \
    $(addprefix proof/,criteria factors plane solid supports) bounds/section/supports $(addprefix bounds/,$(parts)))) $(call in_folders,viz/svg) \
  $(call named,viz/figures,bounds_pieces contour) $(call named,viz/vtk,packing))
others := $(filter-out $(native),$(filter-out $(for_lesson),$(wildcard apps/web/wasm/*.cc)) \
  $(call in_folders,solver/audit solver/classical solver/marking solver/design solver/design/footing solver/design/checks solver/design/pile \
    io/input $(addprefix io/input/,formulas logs printed) viz/text apps/web) \
  $(call named,viz/vtk,dataset state write) \
  $(call named,viz/scenes,bounds_dataset bounds_scene colour_scale data_files dressing earth_scene \
    far_field printable revolution scene scene_files scene_state settlement_scene slip_line_scene \
    solid_scene staging) \
  $(call named,solver/studies,code_study design_cases earth_study envelope_study footing_bracket \
    footing_study pile_study proved_checks settlement_study verified_size) \
  $(call named,viz/figures,audit_figure bounds_figure bounds_frame bounds_panel derivation_figure earth_figure \
    embedded_strip_figures envelope_figure footing_figures footing_sketch hand_section hodograph labeller mohr overlays \
    pile_figure section section_drawing section_parts settlement_figure slip_line_figure solid_figure \
    solid_mechanism stages_figure support_parts wall_outline working_figure) \
  $(call named,viz/reports,audit_report bracket_text earth_text envelope_text findings_text footing_report footing_verdict pile_report report_html \
    action_text code_report code_verdict platform_report section_report section_verdict \
    report_text settlement_text slides slip_line_text typeset working_tables))
# These share JSON's templates, so they are compiled as one.
joined := $(call named,io/results,case_toml file_record ground_findings json problem_json saved_bracket) \
  $(call named,apps/commands,answer batch case_options command own_case problem_request request unused_input working_load \
    zip_archive solve/solve_command bounds/bounds_command bounds/bracket_request bounds/field_files \
    bounds/least_support bounds/support_sizes bounds/envelope_command bounds/saved_envelope \
    earth/earth_command settle/settle_command rows_csv \
    $(addprefix design/,code_answer code_json code_request platform_answer saved_design) \
    pile/log_request pile/pile_case pile/pile_command pile/pile_request earth/wall_flags ground_columns proportions ranges \
    $(addprefix audit/audit_,cases command formula review series)) \
  $(call in_folders,apps/commands/footing io/document apps/web/workbench)
codes := $(patsubst codes/%,$(OUT)/include/%.inc,$(wildcard codes/*.toml))
embedded := $(OUT)/include/soil_terms.txt.inc $(OUT)/include/view.py.inc $(codes)
objects := $(patsubst %,$(OUT)/%.o,$(OUT)/joined.cpp $(solvers) $(others))

FLAGS := -std=c++20 -DNDEBUG -fwasm-exceptions -msimd128 -fopenmp-simd -Wno-pass-failed -I. -I$(OUT)/include \
  -DSLIPLINE_VERSION='"$(VERSION)"' -DEIGEN_DONT_VECTORIZE
# Only the solvers need speed. The rest is made small, as a page carries all of it.
LEVEL := -Oz
$(solvers:%=$(OUT)/%.o): LEVEL := -O2
$(filter $(OUT)/solver/bounds/notes/%,$(objects)): LEVEL := -Oz
$(patsubst %,$(OUT)/solver/model/%.cpp.o,actions design_code fields placing section_rules support_rules unused_keys): LEVEL := -Oz
$(OUT)/solver/marking/conditions.cpp.o: LEVEL := -O2
$(OUT)/solver/conic/%.o: LEVEL := -O3
# WebAssembly cannot change its rounding, so CGAL must widen its intervals instead.
$(OUT)/mesh/triangulation/delaunay.cpp.o: LEVEL := -O1 -DCGAL_ALWAYS_ROUND_TO_NEAREST \
  -DCGAL_DISABLE_GMP -DCGAL_DO_NOT_USE_BOOST_MP -DCGAL_NDEBUG

# Each page gets a module of its own, so that it carries only what it can reach.
modules: $(OUT)/lesson.js $(OUT)/workbench.js
.PHONY: modules

$(OUT)/lesson.js: $(filter-out $(not_for_lesson),$(objects)) $(OUT)/$(for_lesson).o
$(OUT)/workbench.js: $(objects)
$(OUT)/lesson.js $(OUT)/workbench.js: $(OUT)/%.js:
	@echo "  linking $@"
	@em++ -O2 -fwasm-exceptions --no-entry $^ -o $@ -sMODULARIZE -sENVIRONMENT=worker \
	  -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH -sASSERTIONS=0 -sDYNAMIC_EXECUTION=0 \
	  --js-library apps/web/wasm/tell_page.js \
	  -sEXPORTED_FUNCTIONS=_slipline_$*,_malloc,_free \
	  -sEXPORTED_RUNTIME_METHODS=allocateUTF8,UTF8ToString

# A header that was precompiled for size serves only sources that are, and likewise for speed.
$(OUT)/%.o: % $(OUT)/compat-Oz.pch $(OUT)/compat-O1.pch | $(embedded)
	@echo "  compiling $<"
	@mkdir -p $(@D)
	@em++ $(FLAGS) $(LEVEL) -include-pch $(OUT)/compat$(or $(filter -Oz,$(LEVEL)),-O1).pch \
	  -MMD -MP -c $< -o $@

$(OUT)/compat-Oz.pch $(OUT)/compat-O1.pch: $(OUT)/compat%.pch: apps/web/wasm/compat.hpp | $(OUT)/include
	@em++ $(FLAGS) $* -x c++-header -fpch-instantiate-templates -c $< -o $@

# A folder changes when it gains a file.
$(OUT)/joined.cpp: apps/web/wasm/Makefile apps/commands/footing io/document apps/web/workbench | $(OUT)/include
	@printf '#include "%s"\n' $(joined) >$@

$(OUT)/include/soil_terms.txt.inc: io/input/logs/soil_terms.txt
$(OUT)/include/view.py.inc: viz/scenes/view.py
$(codes): $(OUT)/include/%.inc: codes/%
$(embedded): | $(OUT)/include
	@{ printf 'R"embedded('; cat $<; echo ')embedded"'; } >$@

# The system's whole include folder would hide Emscripten's C library.
$(OUT)/include: apps/web/wasm/Makefile
	@mkdir -p $@/slipline
	@ln -sfn $(addprefix $(HEADERS)/,boost CGAL eigen3/Eigen eigen3/unsupported fast_float fmt nlohmann toml++ \
	  range concepts meta std) $@
	@for pair in $(components); do ln -sfn "$(CURDIR)/$${pair#*=}" "$@/slipline/$${pair%=*}"; done
	@touch $@

-include $(objects:.o=.d) $(OUT)/$(for_lesson).d
