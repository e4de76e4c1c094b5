using CsCheck;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Soil;

namespace RevitFootings.Core.Tests.CapsAndWells;

public sealed class KindPropertyTests
{
    private const int Draws = 30;

    private static readonly Gen<Foundation> Caps = Gen.Select(RandomFootings.Pads, Gen.Int[2, 7], Gen.Int[0, 3], Gen.Int[0, 3], (pad, count, layout, option) =>
    {
        // Piles in a line take no moment about it.
        var support = pad.Supports[0] with
        {
            X = pad.Supports[0].X + 0.1,
            Y = pad.Supports[0].Y + 0.1,
            At = count == 2 ? default : pad.Supports[0].At,
            Pedestal = pad.Supports[0].Pedestal is { } pedestal ? pedestal with { X = 0.7, Y = 0.7 } : null,
            Loads = [.. pad.Supports[0].Loads.Select(load => load with { Forces = count == 2 ? load.Forces with { Mx = 0, My = 0, Hx = 0, Hy = 0 } : load.Forces with { My = load.Forces.My * (option == 0 ? 4 : 1) } })],
        };
        var (diameter, turn) = (0.4 + (0.1 * (option % 3)), option == 1 ? 0.4 : 0);
        return pad with
        {
            Kind = FoundationKind.PileCap,
            Supports = [support],
            Piles = new() { Diameter = diameter, Positions = [.. (PileLayout.Arrange(count, 3 * diameter) ?? []).Select(pile => pile.Turned(turn))], TensionResistance = 1 },
            Settings = pad.Settings with
            {
                PileResistance = 2,
                Layout = layout switch { 0 => null, 1 => BarLayout.Mixed, 2 => BarLayout.SidesGrid, _ => count == 3 ? BarLayout.Medians : BarLayout.Diagonals },
            },
        };
    });

    private static readonly Gen<Foundation> Discs = Gen.Select(RandomFootings.Pads, Gen.Bool, (pad, mixed) => pad with
    {
        Kind = FoundationKind.Circular,
        Settings = pad.Settings with { Layout = pad.Supports[0] is { Loads.Count: 2, At.Length: 0 } ? mixed ? BarLayout.Mixed : BarLayout.Hoops : null },
    });

    private static readonly Gen<Foundation> Wells = Gen.Select(RandomFootings.Pads, Gen.Bool, (pad, bell) => pad with { Kind = FoundationKind.Well, Shaft = new(2.5) { Bell = bell } });

    private static readonly Gen<Foundation> Ribs = RandomFootings.Any.Select(footing =>
        (footing with { Kind = FoundationKind.Ribbed, Size = new() { Y = footing.Size.Y > 10 ? 13 : footing.Size.Y } }).Supported(support => support with { At = support.At with { Y = 0 } }));

    [Theory]
    [InlineData(FoundationKind.PileCap)]
    [InlineData(FoundationKind.Circular)]
    [InlineData(FoundationKind.Well)]
    [InlineData(FoundationKind.Ribbed)]
    public void A_designed_foundation_balances_its_loads_keeps_its_cover_can_be_built_and_passes_again(FoundationKind kind)
    {
        var generator = kind switch { FoundationKind.PileCap => Caps, FoundationKind.Circular => Discs, FoundationKind.Well => Wells, _ => Ribs };
        var designs = generator.Draw(Draws).Select((foundation, i) => (foundation with { Mark = $"F{i}" }).Designed()).ToList();
        Assert.All(designs, CageAssert.Explains);
        Assert.All(designs.Where(design => design.Status != DesignStatus.Ok), design => Assert.Equal("strut-column", design.Governing?.Id));
        designs.RemoveAll(design => design.Status != DesignStatus.Ok);
        Assert.True(designs.Count >= 0.9 * Draws);
        Assert.All(designs, design =>
        {
            IsBalanced(design);
            CageAssert.KeepsCover(design);
            CageAssert.IsBuildable(design);
            CageAssert.DrawsWhatItChecks(design);
            CageAssert.PassesAgain(design);
            Assert.Empty(BarClashes.Of(design).Take(1));
        });
    }

    /// <summary>The pressure's moment is that of the support's forces about the base; on piles, the greatest reaction exceeds an even share.</summary>
    private static void IsBalanced(FoundationDesign design)
    {
        if (design.UltimatePressure is not { } pressure)
        {
            var loads = design.Combinations.Where(combination => combination.IsUltimate).Select(combination => 1e3 * combination.Forces[0].N / design.ValueOf("pileCount"));
            Assert.True(design.ValueOf("pileReactionMax") > loads.Max());
            return;
        }

        var (field, support) = (pressure.Fields[0], design.Built.Supports[0]);
        var height = design.Solids.Where(solid => solid.Role is SolidRole.Support or SolidRole.Pedestal).Min(solid => solid.Bottom) + (design.Built.Shaft?.Height ?? 0);
        var applied = design.Combinations.First(combination => combination.Name == pressure.Combination).Forces[0].ToOrigin(support.At.At(height));
        var (force, alongX, alongY) = ContactPressure.Resultant(field.Plane, field.Base.Span);
        Assert.True(force >= applied.N - 1e-9);
        Assert.Equal(applied.My, alongX, 1e-6);
        Assert.Equal(design.IsPerMetre ? 0 : -applied.Mx, alongY, 1e-6);
    }
}
