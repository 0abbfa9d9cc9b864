#pragma once

// The fields belong to the proof. The result gives them their names here.

#include <slipline/bracket/result.hpp>
