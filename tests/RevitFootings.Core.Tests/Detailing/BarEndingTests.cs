using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Reporting;

namespace RevitFootings.Core.Tests;

/// <summary>Six Ø16 at 200 mm that work at three quarters of their strength.</summary>
public sealed class BarEndingTests
{
    private static readonly BarRow Row = new(0.016, 6, 1);

    [Theory]
    [InlineData(0.2, 0.06, 0.04, 0.03, 1 - (0.15 * 14 / 16))]
    [InlineData(0.2, 0.06, 0.03, 0.04, 1 - (0.15 * 14 / 16))]
    [InlineData(0.2, 0.03, 0.06, 0.06, 1 - (0.15 * 14 / 16))]
    [InlineData(0.06, 0.06, 0.06, 0.06, 1 - (0.15 * 6 / 16))]
    [InlineData(0.2, 0.06, 0.06, 0.06, 0.7)]
    public void A_straight_bar_earns_the_least_of_its_covers_and_half_its_gap(double spacing, double side, double bottom, double top, double factor)
    {
        var rules = new CodeRules(new() { SideCover = side, Cover = bottom, TopCover = top });

        Checks(new(rules, Row with { Span = 5 * spacing }, 0.75 * Row.Area, 0.5, 0))["bar-anchorage"].Is(factor * Hand.Anchorage(16, 0.75), 500);
    }

    [Theory]
    [InlineData(0.05, 0.775)]
    [InlineData(0.045, 1)]
    public void A_hook_earns_that_only_with_three_diameters_beside_it(double side, double factor) =>
        (1e3 * new BarEnding(new(new() { SideCover = side, Cover = 0.04 }), Row, 0.75 * Row.Area, 0.5, 0.4).Length(null).Value).Is(factor * Hand.Anchorage(16, 0.75));

    [Fact]
    public void Poor_bond_lengthens_the_anchorage_and_an_overloaded_bar_stops_at_its_strength() =>
        Checks(new(new(new() { Cover = 0.016 }), Row, 2 * Row.Area, 0.5, 0) { PoorBond = true })["bar-anchorage"].Is(Hand.Anchorage(16) / 0.7, 500);

    [Fact]
    public void A_hook_adds_no_more_than_its_leg_has_room_for()
    {
        var checks = Checks(Bael(0.2, 0.25));

        checks["bar-anchorage"].Is(Hand.BaelAnchorage(16, 0.75), 200 + Hand.HookGain(250, 16, 160));
        checks["hook-room"].Is(88 + 80, 250);
    }

    [Fact]
    public void A_hook_is_cut_to_the_centimetre_that_anchors_it() =>
        // 529 − 200 + 38 mm for the bend.
        Bael(0.2, 0.6).Hook.Leg.Is(0.37);

    [Fact]
    public void A_bend_must_start_beyond_the_node_and_an_imposed_leg_must_fit()
    {
        Checks(Bael(0.2, 0.4) with { BendRoom = 0.08 })["hook-room"].Is(88, 80);
        Checks(Bael(0.2, 0.4) with { BendRoom = 0.25 })["hook-room"].Is(168, 400);
        Checks(Bael(0.2, 0.4) with { BendRoom = 0.1, Imposed = new(0.016) { Leg = 0.45 } })["hook-room"].Is(450, 400);
        Checks(Bael(0.2, 0.4) with { Imposed = new(0.016) { Mandrel = 0.3 } })["hook-room"].Is(158 + 80, 400);
        Assert.DoesNotContain("hook-room", Checks(Bael(0.2, 0.4) with { Imposed = new(0.016, Ends: BarEnds.Straight) }).Keys);
    }

    [Theory]
    [InlineData(1, 0.3, 300, 0.4375)]
    [InlineData(1.5, 0.3, 300, 0.65625)]
    [InlineData(1, 0.06, 100, 23 / 144.0)]
    public void Under_a_spread_load_a_straight_bar_is_worst_at_its_first_section(double peak, double first, double at, double share) =>
        Checks(Bael(1.2, 0) with { Taper = (first, 0.05, peak) })["bar-anchorage"].Is(share * Hand.BaelAnchorage(16, 0.75), at - 50);

    [Fact]
    public void Under_a_spread_load_a_hook_is_sized_where_the_force_most_outruns_the_bar()
    {
        // ls x (2L − x)/L² − x peaks at x = L (1 − L/2ls), which is 355 mm; the sections are 45 mm apart.
        var check = Checks(Bael(0.7, 0.5) with { Required = Row.Area, Taper = (0.175, 0.05, 1) })["bar-anchorage"];

        check.Is(0.75 * Hand.BaelAnchorage(16), 300 + Hand.HookGain(270, 16, 160));
    }

    [Theory]
    [InlineData(8, 2, 10 + 22.5, 65)]
    [InlineData(6, 3, 10 + 45, 110)]
    [InlineData(4, 1, 10, 20)]
    public void Layers_of_bars_act_at_their_centroid(int count, int layers, double centroid, double height)
    {
        var row = new BarRow(0.02, count, 0.3, layers);

        (1e3 * row.Inset).Is(centroid);
        (1e3 * row.Height).Is(height);
    }

    [Fact]
    public void Bars_are_held_between_the_closest_and_the_widest_spacing()
    {
        var (zone, checks) = (new BarZone(0.42, 0, 0.25) { Gap = 0.04, IsLapped = true }, new CheckList());
        BarPicker.AddSpacingChecks(checks, zone.Row(0.02, 5), zone);

        checks.Items[0].Is(20 + 40 + 20, 95);
        checks.Items[1].Is(95, 250);
    }

    private static BarEnding Bael(double straight, double legRoom) => new(new(new() { Code = DesignCode.Bael }), Row, 0.75 * Row.Area, straight, legRoom);

    private static Dictionary<string, Check> Checks(BarEnding ending)
    {
        var checks = new CheckList();
        ending.AddChecks(checks);
        return checks.Items.ToDictionary(check => check.Id);
    }
}
