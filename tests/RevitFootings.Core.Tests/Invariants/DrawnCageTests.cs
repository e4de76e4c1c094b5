using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Geometry;

namespace RevitFootings.Core.Tests.Invariants;

/// <summary>The bars that go to the site are those that were checked.</summary>
public sealed class DrawnCageTests
{
    public static TheoryData<string, int> Beams => SkewFoundations.Cases("continuous", "stiffened", "strap", "ribbed");

    [Theory]
    [MemberData(nameof(SymmetryTests.Every), MemberType = typeof(SymmetryTests))]
    public void Every_checked_bar_is_drawn_at_its_depth_and_within_its_cover(string kind, int index)
    {
        var design = SkewFoundations.Of(kind, index).Designed();
        CageAssert.KeepsCover(design);
        CageAssert.IsBuildable(design);
        CageAssert.DrawsWhatItChecks(design);
        Assert.Equal(design.Input.Supports.Count, design.Solids.Count(solid => solid.Role == SolidRole.Support));
        Assert.All(design.Steel.Where(steel => steel.EffectiveDepth > 0 && !steel.Role.StartsWith(BarRoles.Links, StringComparison.Ordinal)), steel =>
        {
            var sets = design.Bars.Where(set => set.Role == steel.Role).ToList();
            var (count, isTop) = (sets.Sum(set => set.Count), steel.Role.Contains("top", StringComparison.OrdinalIgnoreCase));
            var level = sets.Sum(set => set.Count * (isTop ? set.Path.Max(point => point.Z) : set.Path.Min(point => point.Z))) / count;
            var depth = isTop ? level : design.Solids.First(solid => solid.Role == sets[0].Host).Top - level;

            // Ties that cross are all counted at the depth of the highest.
            Assert.InRange(depth, steel.EffectiveDepth - 0.001, steel.EffectiveDepth + (steel.Role == BarRoles.Side ? steel.Diameter : 0.001));
        });
    }

    [Theory]
    [MemberData(nameof(Beams))]
    public void A_beam_s_links_run_its_length_at_their_spacing_with_all_their_legs(string kind, int index)
    {
        var design = SkewFoundations.Of(kind, index).Designed();
        var (steel, beam) = (design.SteelOf(BarRoles.Links), design.Solids.FirstOrDefault(solid => solid.Role == SolidRole.Beam) ?? design.Solids[0]);
        var links = design.Bars.Where(set => set.Role == BarRoles.Links && set.Path.Max(point => point.Z) - set.Path.Min(point => point.Z) > beam.Top / 2).ToList();
        var legs = 2 * links.Sum(set => set.Count);

        // Their ends stop inside the hooks of the long bars.
        var length = beam.Outline.Max.X - beam.Outline.Min.X;
        Assert.InRange(legs * Bars.Area(steel.Diameter) / steel.Provided, length - 0.4, length + (2 * steel.Spacing));
    }
}
