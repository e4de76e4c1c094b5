using RevitFootings.Core.Codes;
using RevitFootings.Core.Sections;

namespace RevitFootings.Core.Tests;

/// <summary>The codes' formulas as worked by hand for C25 and B500: m, kN and kPa, with bars in mm and their areas in cm².</summary>
internal static class Hand
{
    /// <summary>kN per cm².</summary>
    public const double Fyd = 50 / 1.15;

    public const double Fcd = 25_000 / 1.5;
    public const double BaelShearStress = 0.07 * Fcd;
    public const double BaelPunchingStress = 0.045 * Fcd;

    /// <summary>0.26 fctm/fyk, in cm² per m².</summary>
    public const double LeastSteel = 0.26 * 2.565 / 500 * 1e4;

    /// <summary>0.23 ft28/fe, in cm² per m².</summary>
    public const double BaelLeastSteel = 0.23 * 2.1 / 500 * 1e4;

    public static double Area(double count, double diameter) => count * Math.PI * diameter * diameter / 400;

    /// <summary>By the rectangular block of EN 1992-1-1 3.1.7.</summary>
    public static double Steel(double moment, double width, double depth) => width * depth * Fcd * (1 - Math.Sqrt(1 - (2 * moment / (width * depth * depth * Fcd)))) / Fyd;

    /// <summary>vRd,c of EN 1992-1-1 6.2.2(1) with the recommended values, for steel in cm² per m² of section.</summary>
    public static double ShearStress(double depth, double steel)
    {
        var k = Math.Min(2, 1 + Math.Sqrt(0.2 / depth));
        return Math.Max(120 * k * Math.Cbrt(steel / 4), 175 * Math.Pow(k, 1.5));
    }

    /// <summary>VRd,c.</summary>
    public static double Shear(double width, double depth, double steel) => ShearStress(depth, steel / (width * depth)) * width * depth;

    /// <summary>lb,rqd of a bar that works at a share of fyd, with fbd = 2.693 MPa.</summary>
    public static double Anchorage(double diameter, double share = 1) => diameter * share * 434.78 / (4 * 2.6932);

    /// <summary>ls, with τsu = 2.835 MPa.</summary>
    public static double BaelAnchorage(double diameter, double share = 1) => diameter * share * 500 / (4 * 2.835);

    /// <summary>What a right-angle hook adds to the length up to its corner.</summary>
    public static double HookGain(double leg, double diameter, double mandrel) => leg - ((mandrel + diameter) / 2 * (2 - (Math.PI / 2)));

    /// <summary>wk in mm under a stress in MPa. The formula has its own tests: this holds a kind to the section that it hands over.</summary>
    public static double Crack(CrackWidth section, double stress) => 1e3 * section.Under(new(new() { Code = DesignCode.Eurocode }), stress, null).Value;
}
