using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Sections;
using static RevitFootings.Core.Tests.Footings;

namespace RevitFootings.Core.Tests;

public sealed class StarterTests
{
    private static readonly LoadedArea Column = new(0.5, 0.4, default);
    private static readonly LoadedArea Round = new(0.5, 0.5, default, IsRound: true);
    private static readonly LoadedArea Wall = new(0.25, 1, default, IsWall: true);

    [Theory]
    [InlineData(120, (100 / 1.2) + (60 / 1.2) - (120 / 8.0))]
    [InlineData(-120, (100 / 1.2) + (60 / 1.2) + (120 / 10.0))]
    public void A_corner_bar_takes_both_couples_less_its_share_of_the_load(double load, double pull) =>
        new StarterPattern(Column, 0.016, 0.4, 0.3, 4, 3).Tension(new Forces(load, Mx: -60, My: 100), null).Value.Is(pull);

    [Fact]
    public void A_ring_takes_the_resultant_moment_and_a_wall_its_own_per_metre()
    {
        new StarterPattern(Round, 0.016, 0.4, 0.4, 8, 0).Tension(new Forces(200, Mx: 60, My: -80), null).Value.Is(((4 * 100 / 0.4) - 200) / 8);
        new StarterPattern(Wall, 0.012, 0.16, 1, 2, 5).Tension(new Forces(100, My: 40), null).Value.Is(((40 / 0.16) - 50) / 5);
    }

    [Theory]
    [InlineData(DesignCode.Eurocode, 1, 4)]
    [InlineData(DesignCode.Eurocode, 3, 300 / Hand.Fyd)]
    [InlineData(DesignCode.Bael, 3, 4 * 1.8)]
    public void A_column_s_minimum_follows_its_section_and_its_load_or_its_perimeter(DesignCode code, double load, double least)
    {
        var rules = new CodeRules(new() { Code = code });

        new StarterPattern(Column, 0.016, 0.4, 0.3, 4, 3).Minimum(rules, load).Is(least / 1e4);
        new StarterPattern(Wall, 0.012, 0.16, 1, 2, 5).Minimum(rules, load).Is(5e-4);
    }

    [Fact]
    public void Bars_stand_three_diameters_apart_and_within_four_percent_of_the_section()
    {
        // 400 × 300 mm between the corner bars, at 300, 250, 200, 150, 125, 100 and 80 mm.
        Assert.Equal([6, 8, 8, 10, 14, 14, 18], StarterPattern.All(Column, 0.02, 0.05, 0.3).Select(pattern => pattern.Count));
        Assert.Equal([6, 8, 8], StarterPattern.All(Column, 0.032, 0.05, 0.3).Select(pattern => pattern.Count));
        Assert.Equal([6, 6, 7, 9, 11, 13, 16], StarterPattern.All(Round, 0.02, 0.05, 0.3).Select(pattern => pattern.Count));
        Assert.Empty(StarterPattern.All(Column with { Y = 0.15 }, 0.02, 0.05, 0.3));
        Assert.Empty(StarterPattern.All(Wall with { X = 0.15 }, 0.02, 0.05, 0.3));
        Assert.Empty(StarterPattern.All(Round with { X = 0.21, Y = 0.21 }, 0.02, 0.05, 0.3));
        Assert.Equal([20, 25], StarterPattern.All(Wall, 0.012, 0.05, 0.1).Distinct().Select(pattern => pattern.Count));
    }

    [Fact]
    public void Starters_carry_what_the_concrete_cannot_and_anchor_it_straight()
    {
        // Ten Ø20, whose feet lie on 40 + 32 mm.
        var design = Footing(Uls(1000), Uls(3900) with { Case = "W" }).Designed();
        var steel = (3900 - (0.2 * Hand.Fcd)) / Hand.Fyd;

        design.CheckOf("starters").Is(steel, Hand.Area(10, 20));
        design.CheckOf("starter-depth").Is(Hand.Anchorage(20, steel / Hand.Area(10, 20)), 600 - 72 - 10);
        design.CheckOf("starter-joint").Is(3900 / ((0.2 * Hand.Fcd) + (40 * Hand.Area(10, 20))), 1);
        design.SteelOf(BarRoles.Starters).Required.Is(steel / 1e4);
        design.SteelOf(BarRoles.Starters).Minimum.Is(390 / Hand.Fyd / 1e4);
    }

    [Fact]
    public void Lightly_loaded_starters_need_their_minimum_their_bend_and_a_short_foot()
    {
        var design = Footing(Uls(500)).Designed();

        design.CheckOf("starters").Demand.Is(4e-4);
        design.CheckOf("starter-depth").Demand.Is(0.09);
        design.CheckOf("starter-feet").Demand.Is(0.18);
        design.Says("starters.match-support");
        Footing(Uls(500)).Barred(BarRoles.Starters, new(0.005)).Designed().FailsOn("starters");
    }

    [Fact]
    public void A_pulled_starter_gets_the_foot_and_the_lap_that_its_force_needs()
    {
        // 404 mm between the faces, three bars on each; the foot makes up what 518 mm of depth lack.
        var pull = (200 / (0.404 * 3)) - (400 / 8.0);
        var (design, length) = (Footing(Uls(400, my: 200)).Under(DesignCode.Bael).Coded(code => code with { Cover = 0.04 }).Designed(), Hand.BaelAnchorage(20, pull / Hand.Fyd / Hand.Area(1, 20)));

        design.SteelOf(BarRoles.Starters).Anchorage.Is(length / 1e3);
        design.CheckOf("starter-feet").Demand.Is(Math.Ceiling((length - 518 - Hand.HookGain(0, 20, 200)) / 10) / 100);
        Assert.Equal(0.6 + 1, Head(design), 1e-9);
        Assert.Equal(0.6 + 1.05, Head(Footing(Uls(400, my: 200)).Designed()), 1e-9);
    }

    [Theory]
    [InlineData(DesignCode.Bael, 0.012, 0.18)]
    [InlineData(DesignCode.Eurocode, 0.012, 0.24)]
    [InlineData(DesignCode.Eurocode, 0.02, 0.3)]
    public void Links_hold_the_starters_every_fifteen_or_twenty_diameters(DesignCode code, double diameter, double widest)
    {
        var footing = Footing(Uls(500)) with { Size = new() { X = 3, Y = 3, H = 2.5 } };

        Assert.InRange(Assert.Single(footing.Under(code).Barred(BarRoles.Starters, new(diameter)).Designed().Bars, set => set.IsLink).Step.Z, 0.87 * widest, widest);
    }

    [Fact]
    public void A_wall_s_starters_are_checked_per_metre_at_the_end_that_its_own_moment_relieves()
    {
        // 6 × 100/6 kN come off each metre at that end. The faces are 178 mm apart.
        var design = Strip(1.6, 0.5, 0.25, Uls(200, my: 30, mx: 100)).Barred(BarRoles.Starters, new(0.012, Spacing: 0.2)).Designed();

        design.CheckOf("starters").Is(2 * ((30 / 0.178) - 50) / Hand.Fyd, Hand.Area(10, 12));
        Assert.Equal((62, 0.2), (design.SteelOf(BarRoles.Starters).Count, design.SteelOf(BarRoles.Starters).Spacing));
        design.CheckOf("starter-joint").Demand.Is(30 / ((Hand.Area(5, 12) * Hand.Fyd * 0.178) + (100 * (0.25 - (100 / Hand.Fcd)) / 2)));
    }

    [Theory]
    [InlineData(0.85, 1.75)]
    [InlineData(0.05, 1)]
    public void The_exponent_of_two_moments_grows_from_one_towards_two_with_the_load(double share, double exponent)
    {
        var (rules, bars) = (new CodeRules(new()), new StarterPattern(Column, 0.02, 0.4, 0.3, 4, 3));
        var load = share * ((0.2 * Hand.Fcd) + (40 * Hand.Area(10, 20))) / 1e3;
        double Use(double mx, double my) => JointSection.Verify(rules, bars, LimitState.Ultimate, new(load, Mx: mx, My: my), null).Demand;

        Use(0.03, 0.04).Is(Math.Pow(Use(0, 0.04), exponent) + Use(0.03, 0));
    }

    [Fact]
    public void A_pedestal_is_built_and_formed_to_its_height_with_its_bars_under_the_cover()
    {
        var design = Footing(Uls(500)).Supported(support => support with { Pedestal = new(0.7, 0.6, 0.9) }).Designed();

        design.Quantities.Formwork.Is((12 * 0.6) + (2.6 * 0.9));
        Assert.Equal(1.5 - 0.04, Head(design), 1e-9);
        Assert.Equal([(0.6, 1.5), (1.5, 1.9)], design.Solids.Skip(1).Select(solid => (Math.Round(solid.Bottom, 9), Math.Round(solid.Top, 9))));
        design.Says("pedestal.head");
        Footing(Uls(50)).Supported(support => support with { X = 0.1, Y = 0.1, Pedestal = new(0.12, 0.12, 0.5) }).Designed().Says("pedestal.too-small");
    }

    [Theory]
    [InlineData(24, 18, true)]
    [InlineData(24, 12, false)]
    public void A_base_plate_opens_once_both_moments_take_its_load_out_of_the_kern(double my, double mx, bool opens) => Assert.Equal(
        opens,
        Pad(3, 3, 0.6, 0.5, 0.4, Uls(500, my, mx)).Supported(support => support with { Material = SupportMaterial.Steel }).Designed().Messages.Any(message => message.Id == "joint.needs-anchors"));

    [Fact]
    public void A_round_joint_is_four_fifths_of_its_diameter_deep()
    {
        var (bars, width) = (new StarterPattern(Round, 0.02, 0.39, 0.39, 8, 0), Math.PI * 0.0625 / 0.4);

        JointSection.Verify(new(new()), bars, LimitState.Ultimate, new(0.5, My: 0.1), null).Demand.Is(100 / ((Hand.Area(4, 20) * Hand.Fyd * 0.26) + (500 * (0.4 - (500 / (width * Hand.Fcd))) / 2)));
    }

    [Fact]
    public void Starters_are_chosen_for_every_combination_and_an_imposed_count_is_a_least()
    {
        var free = Pad(3, 3, 0.8, 0.5, 0.4, Uls(500), Uls(300, my: 150) with { Case = "W" });

        Assert.InRange(free.Designed().CheckOf("starters").Utilisation, 0.7, 1);
        Assert.Equal(14, free.Barred(BarRoles.Starters, new(0.02, 13)).Designed().SteelOf(BarRoles.Starters).Count);
    }

    [Fact]
    public void A_pedestal_s_links_close_up_for_its_worst_shear_in_the_direction_that_uses_them_most()
    {
        // Ø20 starters are 684 mm apart along x and 384 mm along y, in Ø8 links.
        var design = Footing(Uls(500), Uls(500, hx: 120, hy: 80) with { Case = "W" }).Supported(support => support with { Pedestal = new(0.8, 0.5, 0.5) }).Designed();

        design.CheckOf("pedestal-shear").Is(80, Hand.Area(2, 8) / 0.15 * 0.384 * Hand.Fyd);
        Assert.True(design.Bars.Single(set => set.IsLink).Path[0].Z + (0.15 * (design.Bars.Single(set => set.IsLink).Count - 1)) >= 1.05);
    }

    [Fact]
    public void Under_the_eurocodes_a_column_s_starters_are_at_least_eight_millimetres()
    {
        var thin = Footing(Uls(500)).Barred(BarRoles.Starters, new(0.006)).Designed();

        thin.CheckOf("starter-diameter").Is(8, 6);
        Assert.Equal(["starter-diameter"], thin.Checks.Where(check => check.Fails).Select(check => check.Id));
        Footing(Uls(500)).Barred(BarRoles.Starters, new(0.008)).Designed().Passes();
        Strip(1.6, 0.5, 0.2, Uls(200)).Barred(BarRoles.Starters, new(0.006)).Designed().Passes();
    }

    private static double Head(FoundationDesign design) => design.Bars.Where(set => set.Role == BarRoles.Starters).Max(set => set.Path[^1].Z);

    private static Foundation Footing(params Load[] loads) => Pad(3, 3, 0.6, 0.5, 0.4, loads).Under(DesignCode.Eurocode)
        .Barred(BarRoles.X, new(0.016, 20)).Barred(BarRoles.Y, new(0.016, 20)).Barred(BarRoles.Starters, new(0.02, Spacing: 0.16));
}
