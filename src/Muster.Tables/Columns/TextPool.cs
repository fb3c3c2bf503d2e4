using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Muster.Tables;

/// <summary>
/// Gives each distinct text a small integer code; 0 is the empty text, which means missing. All the characters lie
/// in one array, so a column of ten million ids is not ten million strings.
/// </summary>
internal sealed class TextPool
{
    private readonly ulong seed = (ulong)Random.Shared.NextInt64();
    private char[] characters = new char[64];
    private int[] ends = new int[16];
    private Slot[] slots = new Slot[32];
    private bool[] standard = [];

    /// <summary>The number of codes, 0 included.</summary>
    public int Count { get; private set; } = 1;

    /// <summary>Whether it has outgrown the processor's cache, as a column of ids does.</summary>
    public bool IsLarge => Count > 1 << 16;

    /// <summary>The length of all the texts together.</summary>
    public int Characters => ends[Count - 1];

    /// <summary>All the texts, end to end.</summary>
    public ReadOnlySpan<char> All => characters.AsSpan(0, Characters);

    public ReadOnlySpan<char> this[int code] =>
        code == 0 ? default : characters.AsSpan(ends[code - 1], ends[code] - ends[code - 1]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
            return 0;
        var hash = Hash(text);
        ref var slot = ref Locate(text, hash);
        if (slot.Code != 0)
            return slot.Code;

        slot = new Slot(hash, Count);
        Append(text);
        if (Count * 3L > slots.Length * 2L)
            Rehash();
        return Count - 1;
    }

    /// <summary>Adds a number that is known to be in standard form: its 1.234 is never a thousand and more.</summary>
    public int AddStandard(ReadOnlySpan<char> text)
    {
        var code = Add(text);
        if (code >= standard.Length)
            Array.Resize(ref standard, 2 * Count);
        standard[code] = true;
        return code;
    }

    public bool IsStandard(int code) => code < standard.Length && standard[code];

    /// <summary>The text's code, or 0 if it is not here.</summary>
    public int Find(ReadOnlySpan<char> text) => text.IsEmpty ? 0 : Locate(text, Hash(text)).Code;

    /// <summary>
    /// Fetches the slots of some texts into the cache together, which takes little longer than for one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Expect(ReadOnlySpan<int> hashes)
    {
        foreach (var hash in hashes)
            Volatile.Read(ref Unsafe.As<Slot, int>(ref slots[hash & (slots.Length - 1)]));
    }

    /// <summary>Four letters a step, since every cell of a file passes through here. No code depends on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Hash(ReadOnlySpan<char> text)
    {
        var (hash, rest) = (seed + (ulong)text.Length, 0UL);
        foreach (var four in MemoryMarshal.Cast<char, ulong>(text))
            hash = Mix(hash ^ four);
        foreach (var letter in text[(text.Length & ~3)..])
            rest = rest << 16 | letter;
        return (int)Mix(Mix(hash) ^ rest);

        static ulong Mix(ulong bits) => Math.BigMul(bits, 0x9E3779B97F4A7C15, out var low) ^ low;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot Locate(ReadOnlySpan<char> text, int hash)
    {
        var mask = slots.Length - 1;
        var at = hash & mask;
        while (slots[at].Code != 0 && (slots[at].Hash != hash || !this[slots[at].Code].SequenceEqual(text)))
            at = (at + 1) & mask;
        return ref slots[at];
    }

    private void Append(ReadOnlySpan<char> text)
    {
        var start = ends[Count - 1];
        if (start + text.Length > characters.Length)
            Array.Resize(ref characters, (int)Math.Min(Array.MaxLength, 2L * (start + text.Length)));
        if (Count == ends.Length)
            Array.Resize(ref ends, 2 * Count);
        text.CopyTo(characters.AsSpan(start));
        ends[Count++] = start + text.Length;
    }

    private void Rehash()
    {
        var old = slots;
        slots = new Slot[2 * old.Length];
        var mask = slots.Length - 1;
        foreach (var slot in old)
        {
            if (slot.Code == 0)
                continue;
            var at = slot.Hash & mask;
            while (slots[at].Code != 0)
                at = (at + 1) & mask;
            slots[at] = slot;
        }
    }

    private readonly record struct Slot(int Hash, int Code);
}
