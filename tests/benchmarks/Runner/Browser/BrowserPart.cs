namespace Benchmarks;

/// <summary>Times one scenario in each contender's own test run. The runs take turns, so a change in the machine's speed hits all alike.</summary>
internal static class BrowserPart
{
    public static async Task RunAsync(Options options, Targets targets)
    {
        foreach (var mode in options.Modes)
        {
            var (warmUps, rounds) = mode == Mode.Server ? (2, options.Count ?? 5) : (1, options.Count ?? 3);
            List<Entrant> entrants = [.. options.Contenders.Select(contender => new Entrant(contender, mode, warmUps + rounds, options.Block))];
            try
            {
                await RaceAsync(entrants, mode, warmUps, rounds);
            }
            finally
            {
                entrants.ForEach(entrant => entrant.Dispose());
            }

            var medians = entrants.ToDictionary(entrant => entrant.Contender, entrant => entrant.Times.Median);
            Table.Print($"{mode}: one test, with its set-up and clean-up", ["Contender", "Median, ms", "Range of blocks, ms", "Tests", "Times as fast as B"], entrants.Select(entrant => new[]
            {
                entrant.Label, $"{entrant.Times.Median:N1}", entrant.Times.Range, $"{rounds} x {entrant.Block}",
                medians.TryGetValue(Contender.B, out var shared) ? $"{shared / entrant.Times.Median:N2}" : "",
            }));
            Judge(mode, medians, targets);
        }
    }

    private static async Task RaceAsync(List<Entrant> entrants, Mode mode, int warmUps, int rounds)
    {
        await Task.WhenAll(entrants.Select(entrant => entrant.WaitForStartAsync()));
        for (var round = 0; round < warmUps + rounds; round++)
        {
            Console.Write($"{mode}, {(round < warmUps ? "warm-up" : $"round {round - warmUps + 1} of {rounds}")}:");

            // A different one goes first in each round.
            foreach (var entrant in entrants.Select((_, place) => entrants[(place + round) % entrants.Count]))
            {
                var time = await entrant.TakeTurnAsync();
                Console.Write($"  {entrant.Contender} {time:N0}");
                if (round >= warmUps)
                {
                    entrant.Times.Add(time);
                }
            }

            Console.WriteLine();
        }

        await Task.WhenAll(entrants.Select(entrant => entrant.FinishAsync()));
    }

    private static void Judge(Mode mode, Dictionary<Contender, double> medians, Targets targets)
    {
        void Ratio(string subject, string target, Contender slower, Contender faster, Func<double, bool> isMet)
        {
            if (medians.TryGetValue(slower, out var slow) && medians.TryGetValue(faster, out var fast))
            {
                targets.Add($"{subject}, {mode}", target, $"{slow / fast:N2} times", isMet(slow / fast));
            }
        }

        if (mode == Mode.Server)
        {
            Ratio("Default mode", "at least 1.5 times as fast as A", Contender.A, Contender.Default, ratio => ratio >= 1.5);
            Ratio("Default mode", "at least as fast as B", Contender.B, Contender.Default, ratio => ratio >= 1);
            Ratio("[ReusePage]", "at least 6 times as fast as B", Contender.B, Contender.Reuse, ratio => ratio >= 6);
            Ratio("[ReusePage]", "within 1.5 times the floor", Contender.Reuse, Contender.Floor, ratio => ratio <= 1.5);
        }
        else
        {
            Ratio("[ReusePage]", "at least 20 times as fast as B", Contender.B, Contender.Reuse, ratio => ratio >= 20);
        }
    }
}
