using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Reporting;
using RevitFootings.Core.Sizing;
using RevitFootings.Core.Soil;

namespace RevitFootings.Core.Tests;

/// <summary>Builds pads and strips in the units of hand calculations: m, kN and kPa.</summary>
internal static class Footings
{
    /// <summary>A soil that never governs, and leaves the weights out.</summary>
    public static SoilSettings Rock { get; } = new() { Basis = SoilBasis.Net, DesignBearing = 2 };

    public static Foundation Pad(double? x, double? y, double? h, double b, double c, params Load[] loads) => new()
    {
        Mark = "S1",
        Kind = FoundationKind.Pad,
        Settings = new() { Soil = Rock },
        Size = new() { X = x, Y = y, H = h },
        Supports = [new() { X = b, Y = c, Loads = loads }],
    };

    public static Foundation Strip(double? x, double? h, double b, params Load[] loads) =>
        Pad(x, 6, h, b, 0, loads) with { Kind = FoundationKind.Strip, Supports = [new() { X = b, Loads = loads }] };

    public static Load Of(string name, ActionType type, double n, double my = 0, double mx = 0, double hx = 0, double hy = 0) =>
        new(name, type, new Forces(n, hx, hy, mx, my) * 1e-3);

    public static Load Uls(double n, double my = 0, double mx = 0, double hx = 0, double hy = 0) => Of("U", ActionType.Uls, n, my, mx, hx, hy);

    public static Load Sls(double n, double my = 0, double mx = 0) => Of("S", ActionType.Sls, n, my, mx);

    public static Foundation Depths(this Foundation foundation, double dx, double? dy = null) => foundation with { Size = foundation.Size with { DepthX = dx, DepthY = dy } };

    public static Foundation By(this Foundation foundation, BendingMethod method) => foundation.With(settings => settings with { Method = method });

    public static Foundation On(this Foundation foundation, SoilSettings soil) => foundation.With(settings => settings with { Soil = soil });

    public static Foundation Under(this Foundation foundation, DesignCode code) => foundation.Coded(settings => settings with { Code = code });

    public static Foundation Heavy(this Foundation foundation) => foundation.Coded(code => code with { ConcreteWeight = 0.025 });

    public static Foundation Coded(this Foundation foundation, Func<CodeSettings, CodeSettings> change) => foundation.With(settings => settings with { Code = change(settings.Code) });

    public static Foundation With(this Foundation foundation, Func<DesignSettings, DesignSettings> change) => foundation with { Settings = change(foundation.Settings) };

    public static Foundation Supported(this Foundation foundation, Func<Support, Support> change) => foundation with { Supports = [change(foundation.Supports[0])] };

    public static Foundation Barred(this Foundation foundation, string role, BarChoice bars) =>
        foundation with { Bars = new Dictionary<string, BarChoice>(foundation.Bars) { [role] = bars } };

    public static FoundationDesign Designed(this Foundation foundation) => Designer.Design(foundation);

    public static Check CheckOf(this FoundationDesign design, string id) => Assert.Single(design.Checks, check => check.Id == id);

    public static SteelResult SteelOf(this FoundationDesign design, string role) => Assert.Single(design.Steel, steel => steel.Role == role);

    public static void Says(this FoundationDesign design, string id) => Assert.Contains(design.Messages, message => message.Id == id);

    /// <summary>Holds a figure against a printed one, to a percentage.</summary>
    public static void Is(this double actual, double expected, double percent = 0.1) => Assert.Equal(expected, actual, (Math.Abs(expected) * percent / 100) + 1e-12);

    /// <summary>Both sides of a check, in the unit in which it is shown.</summary>
    public static void Is(this Check check, double demand, double capacity, double percent = 0.1)
    {
        check.Unit.Show(check.Demand).Is(demand, percent);
        check.Unit.Show(check.Capacity).Is(capacity, percent);
    }
}
