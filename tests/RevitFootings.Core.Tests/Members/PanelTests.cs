using RevitFootings.Core.Codes;
using RevitFootings.Core.Foundations;
using static RevitFootings.Core.Tests.Footings;
using static RevitFootings.Core.Tests.Frames;

namespace RevitFootings.Core.Tests;

/// <summary>Panels under 100 kPa, per metre. The coefficients are those of the BAEL table, with ν = 0, and Timoshenko's built-in sides.</summary>
public sealed class PanelTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 0.85)]
    public void Bael_relieves_the_span_for_each_continuous_edge_and_half_fixes_the_supports(int bays, double share)
    {
        var (x, y) = (Offered(DesignCode.Bael, true, 5, [.. Enumerable.Repeat(4.0, bays)]), Offered(DesignCode.Bael, false, 5, 4));

        x(Effect.Top).Is(share * 0.0561 * 1600, 0.3);
        x(Effect.Bottom).Is(0.5 * 0.0561 * 1600, 0.3);
        y(Effect.Top).Is(0.596 * 0.0561 * 1600, 0.3);
        y(Effect.Bottom).Is(0.5 * 0.0561 * 1600, 0.3);
        x(Effect.Shear).Is(1.15 * 400 * 5 / 14);
        y(Effect.Shear).Is(1.15 * 400 / 3);
    }

    [Fact]
    public void An_inner_panel_keeps_three_quarters_of_its_span_moment() => Offered(DesignCode.Bael, true, 5, 2, 4, 2)(Effect.Top).Is(0.75 * 0.0561 * 1600, 0.3);

    [Fact]
    public void The_eurocodes_keep_the_whole_span_moment_and_the_whole_fixity()
    {
        var span = 0.0561 * 1600 * (1 + (0.2 * 0.596));

        Offered(DesignCode.Eurocode, true, 5, 4, 4)(Effect.Top).Is(span, 0.3);
        Offered(DesignCode.Eurocode, true, 5, 4)(Effect.Bottom).Is(span / 4, 0.3);
        Offered(DesignCode.Eurocode, true, 8, 4, 4)(Effect.Bottom).Is(0.122 * 1600, 1);
        Offered(DesignCode.Eurocode, true, 4, 8, 8)(Effect.Bottom).Is(0.122 * 1600, 1);
    }

    [Fact]
    public void A_narrow_panel_spans_one_way_and_keeps_a_quarter_across()
    {
        var (x, y) = (Offered(DesignCode.Eurocode, true, 8, 3, 3), Offered(DesignCode.Bael, false, 8, 3));

        x(Effect.Top).Is(900 / 8.0);
        x(Effect.Bottom).Is(900 / 8.0);
        y(Effect.Top).Is(900 / 32.0);
    }

    [Theory]
    [InlineData(0.1, 0.2, 1.15 * 400 * 5 / 14 * 0.2)]
    [InlineData(-0.1, 0.2, 1.15 * 400 * 5 / 14 * 0.2)]
    [InlineData(0.1, 0.9, 0.0561 * 1600)]
    public void A_wall_s_moment_adds_to_both_faces_to_the_shear_and_to_what_the_ends_anchor(double pressure, double shift, double end)
    {
        var effect = Offered(DesignCode.Bael, true, 5, [4], pressure, shift, 0.02);
        var (span, support, spanEnd, supportEnd) = pressure > 0 ? (Effect.Top, Effect.Bottom, Effect.TopEnd, Effect.BottomEnd) : (Effect.Bottom, Effect.Top, Effect.BottomEnd, Effect.TopEnd);

        effect(span).Is((0.0561 * 1600) + 20, 0.3);
        effect(support).Is((0.0561 * 800) + 20, 0.3);
        effect(Effect.Shear).Is((1.15 * 400 * 5 / 14) + 5);
        effect(spanEnd).Is(end + 20, 0.3);
        effect(supportEnd).Is(20);
    }

    private static Func<Effect, double> Offered(DesignCode code, bool alongX, double across, params double[] bays) => Offered(code, alongX, across, bays, 0.1, 0, 0);

    private static Func<Effect, double> Offered(DesignCode code, bool alongX, double across, double[] bays, double pressure, double shift, double wall)
    {
        Support[] columns = [.. from i in Enumerable.Range(0, bays.Length + 1) from y in (double[])[0, across] select Column(bays.Take(i).Sum(), y, Uls(100))];
        var (context, envelope) = (new DesignContext(Under(FoundationKind.Raft, null, null, null, columns).Under(code)), new Envelope());
        new RaftPanels(context.Rules, new(context)).Offer(envelope, alongX, context.Ultimate[0], _ => pressure, 2, shift, wall);
        return effect => 1e3 * envelope[effect, LimitState.Ultimate] / 2;
    }
}
