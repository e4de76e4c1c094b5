using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Soil;

namespace RevitFootings.Core.Tests.Validation;

public sealed class FoundationValidatorTests
{
    private static readonly SoilSettings Ground = new() { DesignBearing = 0.3 };
    private static readonly Load Weight = new("G", ActionType.Permanent, new(0.5));
    private static readonly Support Column = new() { X = 0.4, Y = 0.4, Loads = [Weight] };
    private static readonly PileGroup Piles = new() { Count = 2, Spacing = 1.5, Diameter = 0.5 };

    private static readonly Foundation Pad = new()
    {
        Mark = "S1",
        Kind = FoundationKind.Pad,
        Settings = new() { Soil = Ground },
        Size = new() { X = 2, Y = 2, H = 0.5 },
        Supports = [Column],
    };

    private static readonly Foundation Strap = Pad with { Kind = FoundationKind.Strap, Supports = [Column with { At = new(-0.8, 0) }, Column with { At = new(5, 0) }] };
    private static readonly Foundation Cap = Pad with { Kind = FoundationKind.PileCap, Settings = new(), Piles = Piles };
    private static readonly Foundation Round = Pad with { Kind = FoundationKind.Circular, Size = new() { Diameter = 2 } };
    private static readonly Foundation Well = Pad with { Kind = FoundationKind.Well, Shaft = new(3) };
    private static readonly Foundation Raft = Pad with { Kind = FoundationKind.Raft, Size = new() };

    private static readonly Dictionary<string, Foundation> Faulty = new()
    {
        ["range size.h_m"] = Pad with { Size = new() { H = 0 } },
        ["range size.y_m"] = Pad with { Size = new() { Y = -2 } },
        ["range size.x_m"] = Pad with { Size = new() { X = 1e300 } },
        ["not-finite size.x_m"] = Pad with { Size = new() { X = double.NaN } },
        ["millimetres size.x_m"] = Pad with { Size = new() { X = 1800 } },
        ["millimetres supports[0].y_m"] = On(Column with { Y = 300 }),
        ["range supports[0].x_m"] = Pad with { Size = new(), Supports = [Column with { X = 20 }] },
        ["depth size.dy_m"] = Pad with { Size = new() { H = 0.5, DepthY = 0.5 } },
        ["round-and-square size"] = Well with { Size = new() { Y = 2, Diameter = 2 } },
        ["round-and-square shaft"] = Well with { Shaft = new(3) { Diameter = 2, X = 2, Y = 2 } },
        ["needs shaft.y_m"] = Well with { Shaft = new(3) { Y = 2 } },
        ["needs shaft.bellHeight_m"] = Well with { Shaft = new(3) { BellHeight = 1 } },
        ["order shaft.diameter_m"] = Well with { Shaft = new(3) { Diameter = 2, BellDiameter = 1.5 } },
        ["order shaft.bellHeight_m"] = Well with { Shaft = new(3) { Bell = true, BellHeight = 4 } },
        ["order limits.minY_m"] = Pad with { Limits = new() { MinY = 3, MaxY = 2 } },
        ["order limits.minH_m"] = Pad with { Limits = new() { MinH = 1, MaxH = 0.5 } },
        ["order settings.minSpacing_mm"] = Pad with { Settings = Pad.Settings with { Detailing = new() { MinSpacing = 0.3 } } },
        ["needs settings.soil.kp"] = With(Ground with { PressuremeterFactor = 1 }),
        ["needs settings.soil.coneResistance_kPa"] = With(Ground with { ConeResistance = 5 }),
        ["unused innerSize.diameter_m"] = Strap with { InnerSize = new() { Diameter = 2 } },
        ["unused beam.spacing_m"] = Strap with { Beam = new() { Spacing = 2 } },
        ["unused shaft"] = Pad with { Shaft = new(3) },
        ["unused outline_m"] = Pad with { Outline = Polygon.Rectangle(default, 2, 2) },
        ["unused size.y_m"] = Round with { Size = new() { Y = 2 } },
        ["required piles"] = Cap with { Piles = null },
        ["required piles.diameter_m"] = Cap with { Piles = new() { Count = 2 } },
        ["point-count piles.at_m"] = Cap with { Piles = new() { Diameter = 0.5, Positions = [] } },
        ["support-outside supports[0] round on an outline"] = Raft with { Outline = Polygon.Rectangle(default, 2, 2), Supports = [new() { Diameter = 0.4, At = new(0.85, 0) }] },
        ["support-outside supports[0] square on a circle"] = Round with { Supports = [Column with { At = new(0.55, 0.55) }] },
        ["boundary limits along x"] = Pad with { Limits = new() { BoundaryPlusX = 0.15 } },
        ["depth size.dx_m"] = Pad with { Size = new() { H = 0.5, DepthX = 0.5 } },
        ["order limits.minX_m"] = Pad with { Limits = new() { MinX = 3, MaxX = 2 } },
        ["boundary limits"] = Pad with { Limits = new() { BoundaryPlusY = 0.19 } },
        ["range bars.x.diameter_mm"] = Pad with { Bars = new Dictionary<string, BarChoice> { ["x"] = new(12) } },
        ["not-finite placement.rotation_deg"] = Pad with { Placement = new(default, double.PositiveInfinity) },
        ["range settings.fck_MPa"] = With(new CodeSettings { Fck = 55 }),
        ["range settings.fyk_MPa"] = With(new CodeSettings { Fyk = 235 }),
        ["range settings.cover_mm"] = With(new CodeSettings { Cover = 0.00005 }),
        ["range settings.concreteWeight_kN_m3"] = With(new CodeSettings { ConcreteWeight = 0.0025 }),
        ["range settings.psiSnow.psi0"] = With(new CodeSettings { PsiSnow = new(5, 0.2, 0) }),
        ["bar-stock settings.barDiameters_mm"] = Pad with { Settings = Pad.Settings with { Detailing = new() { BarDiameters = [] } } },
        ["no-price settings.prices"] = Pad with { Settings = Pad.Settings with { Prices = new() { Concrete = 0, Steel = 0, Formwork = 0, Excavation = 0 } } },
        ["no-soil settings.soil"] = With(new SoilSettings()),
        ["range settings.soil.designBearing_kPa"] = With(new SoilSettings { DesignBearing = 250 }),
        ["range settings.soil.allowableBearing_kPa"] = With(new SoilSettings { AllowableBearing = 0.0025 }),
        ["range settings.soil.frictionAngle_deg"] = With(new SoilSettings { FrictionAngle = 0.52 * Math.PI / 180 }),
        ["needs settings.soil.limitPressure_kPa"] = With(new SoilSettings { LimitPressure = 1 }),
        ["needs settings.soil.kc"] = With(Ground with { PenetrometerFactor = 0.3 }),
        ["needs settings.soil.cohesion_kPa"] = With(Ground with { Cohesion = 0.01 }),
        ["needs settings.soil.settlementLimit_mm"] = With(Ground with { SettlementLimit = 0.025 }),
        ["no-support supports"] = Pad with { Supports = [] },
        ["one-support supports"] = Strap with { Kind = FoundationKind.Pad },
        ["two-supports supports"] = Pad with { Kind = FoundationKind.Strap },
        ["support-count supports"] = Pad with { Kind = FoundationKind.Continuous },
        ["unused piles"] = Pad with { Piles = Piles },
        ["unused beam"] = Pad with { Beam = new() },
        ["unused innerSize"] = Pad with { InnerSize = new() },
        ["unused size.diameter_m"] = Round with { Kind = FoundationKind.Pad },
        ["unused size.x_m"] = Round with { Size = new() { X = 2 } },
        ["required shaft"] = Pad with { Kind = FoundationKind.Well },
        ["needs shaft.x_m"] = Pad with { Kind = FoundationKind.Well, Shaft = new(3) { X = 1 } },
        ["piles-overlap piles.spacing_m"] = Cap with { Piles = Piles with { Spacing = 0.4 } },
        ["piles-overlap piles.at_m"] = Cap with { Piles = Piles with { Positions = [new(0, 0), new(0.3, 0.3)] } },
        ["pile-count piles.count"] = Cap with { Piles = Piles with { Positions = [new(0, 0)] } },
        ["outline outline_m"] = Raft with { Outline = new([new(0, 0), new(9, 4), new(9, 0), new(0, 2)]) },
        ["column-section supports[0]"] = On(Column with { Y = null }),
        ["round-and-square supports[0]"] = On(Column with { Diameter = 0.4 }),
        ["wall-section supports[0]"] = Pad with { Kind = FoundationKind.Strip },
        ["support-larger supports[0]"] = On(Column with { X = 2.1 }),
        ["support-larger supports[1]"] = Strap with { InnerSize = new() { X = 0.3 } },
        ["support-outside supports[0]"] = On(Column with { At = new(0, -0.81) }),
        ["support-outside supports[0] by its corner"] = Round with { Supports = [Column with { At = new(0.55, 0.55) }] },
        ["support-outside supports[0] by its pedestal"] = On(Column with { At = new(0.8, 0), Pedestal = new(0.6, 0.6, 1) }),
        ["support-outside supports[0] of an outline"] = Raft with { Outline = Polygon.Rectangle(new(5, 0), 10, 10) },
        ["pedestal-small supports[0]"] = On(Column with { Pedestal = new(0.3, 0.5, 1) }),
        ["same-place supports[1]"] = Raft with { Supports = [Column, Column] },
        ["not-finite supports[0].loads[0].My_kNm"] = Under(Weight with { Forces = new(1, My: double.NaN) }),
        ["range supports[0].loads[0].N_kN"] = Under(Weight with { Forces = new(600) }),
        ["required supports[0].loads[0].case"] = Under(Weight with { Case = " " }),
        ["two-types supports[0].loads[1]"] = Under(Weight, Weight with { Type = ActionType.Wind }),
        ["combination-twice supports[0].loads[1]"] = Under(Weight with { Type = ActionType.Uls }, Weight with { Type = ActionType.Uls }),
    };

    public static TheoryData<string> Faults => [.. Faulty.Keys];

    [Theory]
    [MemberData(nameof(Faults))]
    public void One_fault_gives_one_error_that_names_its_field(string name)
    {
        var fault = Assert.Single(FoundationValidator.Faults(Faulty[name]));

        Assert.Equal(($"invalid.{name.Split(' ')[0]}", name.Split(' ')[1]), (fault.Id, fault.Arguments[0]));
    }

    [Fact]
    public void Sound_input_passes_right_up_to_the_limits()
    {
        Foundation[] sound =
        [
            Pad, Strap, Cap, Round, Raft,
            On(Column with { At = new(0.8, -0.8) }),
            On(Column with { X = 2 }),
            Round with { Supports = [new() { Diameter = 0.4, At = new(0.55, 0.55) }] },
            Pad with { Kind = FoundationKind.Strip, Size = new() { Y = 120 }, Supports = [Column with { Y = null }] },
            Pad with { Limits = new() { BoundaryMinusX = 0.2 } },
            With(new CodeSettings { Fck = 50, ConcreteWeight = 0 }),
            With(new CodeSettings { Fck = 12, Fyk = 235, Code = DesignCode.Bael }),
            Under(Weight, Weight),
        ];

        Assert.All(sound, foundation => Assert.Empty(FoundationValidator.Faults(foundation)));
    }

    [Fact]
    public void Imposed_bars_of_a_role_that_the_design_lacks_are_an_error()
    {
        var input = Pad with { Bars = new Dictionary<string, BarChoice> { ["x"] = new(0.012), ["Y"] = new(0.012) } };
        var design = new FoundationDesign { Input = input, Built = input, Steel = [new() { Role = "x", Required = 0, Provided = 0 }] };

        Assert.Equal("bars.Y", Assert.Single(FoundationValidator.UnusedBars(design)).Arguments[0]);
    }

    private static Foundation On(Support support) => Pad with { Supports = [support] };

    private static Foundation Under(params Load[] loads) => On(Column with { Loads = loads });

    private static Foundation With(CodeSettings code) => Pad with { Settings = Pad.Settings with { Code = code } };

    private static Foundation With(SoilSettings soil) => Pad with { Settings = new() { Soil = soil } };
}
