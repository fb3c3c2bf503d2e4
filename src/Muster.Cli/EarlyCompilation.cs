using System.Reflection;
using System.Runtime.CompilerServices;

namespace Muster.Cli;

/// <summary>
/// Compiling the code is a quarter of a run's time, and the second core is idle while the project is read. So that core
/// compiles what the run will need, in the order in which it will be needed. No result depends on it.
/// </summary>
internal static class EarlyCompilation
{
    private const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic
        | BindingFlags.Instance | BindingFlags.Static;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(Compile) { IsBackground = true }.Start();
    }

    private static void Compile()
    {
        // Reading a table in earnest also compiles the CSV library.
        CsvFile.Read("", new StringReader("day,count\n2000-01-01,1\n2000-01-02,2\n"));
        Type[] wanted =
        [
            typeof(EvidenceReader), typeof(RecordReader), typeof(RecordFile), typeof(SentenceColumns), typeof(Extract),
            typeof(DateCells), typeof(Departures), typeof(RepeatedStays), typeof(UnusedColumns), typeof(RecordsEnd),
            typeof(Identity), typeof(RecordValues), typeof(Derivation), typeof(Grouping), typeof(Breakdowns),
            typeof(Projection), typeof(Estimates), typeof(MortalityFit), typeof(GroupFit), typeof(GroupPart),
            typeof(StayFit), typeof(SentenceStay), typeof(SentenceArithmetic), typeof(Adjustment), typeof(ObservedStay),
            typeof(KaplanMeier), typeof(Replay), typeof(StatusQuo), typeof(ChangeBuilder), typeof(ScenarioRun),
        ];
        var types = wanted.SelectMany(type => type.GetNestedTypes(BindingFlags.NonPublic).Prepend(type))
            .Concat(typeof(Census).Assembly.GetTypes())
            .Where(type => !type.IsSubclassOf(typeof(Delegate)));
        foreach (var type in types)
        {
            foreach (var method in type.GetConstructors(Declared).Concat<MethodBase>(type.GetMethods(Declared)))
            {
                if (!method.IsAbstract && !method.ContainsGenericParameters
                    && !method.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false))
                {
                    RuntimeHelpers.PrepareMethod(method.MethodHandle);
                }
            }
        }
    }
}
