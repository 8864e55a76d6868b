package io.github.bitfacts.examples;

import io.github.bitfacts.annotations.Bits;
import io.github.bitfacts.annotations.Guarded;
import io.github.bitfacts.annotations.Packed;
import io.github.bitfacts.annotations.Range;
import java.util.List;
import java.util.Locale;

/**
 * An assembler and disassembler for part of RV32I, with an instruction of each of its six formats.
 * The records are the formats as the specification draws them, from bit 31 down.
 */
public final class RiscV {
  /** One of x0 to x31. */
  @Guarded
  @Range(from = 0, to = 31)
  public @interface Register {}

  /** A 12-bit signed immediate. */
  @Guarded
  @Range(from = -2048, to = 2047)
  public @interface Immediate {}

  /** The top 20 bits of a constant. */
  @Guarded
  @Range(from = 0, to = 0xF_FFFF)
  public @interface Upper {}

  /** How far a branch reaches. */
  @Guarded
  @Range(from = -4096, to = 4094, multipleOf = 2)
  public @interface BranchOffset {}

  /** How far a jump reaches. */
  @Guarded
  @Range(from = -(1 << 20), to = (1 << 20) - 2, multipleOf = 2)
  public @interface JumpOffset {}

  /** The low bits 11 mark an instruction as uncompressed. */
  @Bits("xxx_xx11")
  @interface Opcode {}

  @Bits("xxx")
  @interface Funct3 {}

  @Packed
  record R(
      @Bits("xxx_xxxx") int funct7,
      @Register int rs2,
      @Register int rs1,
      @Funct3 int funct3,
      @Register int rd,
      @Opcode int opcode) {}

  @Packed
  record I(
      @Immediate int imm,
      @Register int rs1,
      @Funct3 int funct3,
      @Register int rd,
      @Opcode int opcode) {}

  @Packed
  record S(
      @Range(from = -64, to = 63) int imm11to5,
      @Register int rs2,
      @Register int rs1,
      @Funct3 int funct3,
      @Bits("x_xxxx") int imm4to0,
      @Opcode int opcode) {}

  @Packed
  record B(
      @Range(from = -1, to = 0) int imm12,
      @Bits("xx_xxxx") int imm10to5,
      @Register int rs2,
      @Register int rs1,
      @Funct3 int funct3,
      @Bits("xxxx") int imm4to1,
      @Bits("x") int imm11,
      @Opcode int opcode) {}

  @Packed
  record U(@Upper int imm, @Register int rd, @Opcode int opcode) {}

  @Packed
  record J(
      @Range(from = -1, to = 0) int imm20,
      @Bits("xx_xxxx_xxxx") int imm10to1,
      @Bits("x") int imm11,
      @Bits("xxxx_xxxx") int imm19to12,
      @Register int rd,
      @Opcode int opcode) {}

  enum Format {
    REGISTERS(3),
    IMMEDIATE(3),
    LOAD(3),
    STORE(3),
    BRANCH(3),
    UPPER(2),
    JUMP(2);

    final int operands;

    Format(int operands) {
      this.operands = operands;
    }
  }

  enum Operation {
    ADD(Format.REGISTERS, 0b011_0011, 0b000, 0),
    SUB(Format.REGISTERS, 0b011_0011, 0b000, 0b010_0000),
    XOR(Format.REGISTERS, 0b011_0011, 0b100, 0),
    ADDI(Format.IMMEDIATE, 0b001_0011, 0b000, 0),
    ANDI(Format.IMMEDIATE, 0b001_0011, 0b111, 0),
    LW(Format.LOAD, 0b000_0011, 0b010, 0),
    JALR(Format.LOAD, 0b110_0111, 0b000, 0),
    SW(Format.STORE, 0b010_0011, 0b010, 0),
    BEQ(Format.BRANCH, 0b110_0011, 0b000, 0),
    BNE(Format.BRANCH, 0b110_0011, 0b001, 0),
    LUI(Format.UPPER, 0b011_0111, 0, 0),
    JAL(Format.JUMP, 0b110_1111, 0, 0);

    final Format format;
    final @Opcode int opcode;
    final @Funct3 int funct3;
    final @Bits("xxx_xxxx") int funct7;

    Operation(Format format, @Opcode int opcode, @Funct3 int funct3, @Bits("xxx_xxxx") int funct7) {
      this.format = format;
      this.opcode = opcode;
      this.funct3 = funct3;
      this.funct7 = funct7;
    }

    /** Every format keeps the fields that it shares with R in the same place. */
    boolean matches(int word) {
      boolean hasFunct3 = format != Format.UPPER && format != Format.JUMP;
      return RiscV_RBits.opcode(word) == opcode
          && (!hasFunct3 || RiscV_RBits.funct3(word) == funct3)
          && (format != Format.REGISTERS || RiscV_RBits.funct7(word) == funct7);
    }
  }

  private RiscV() {}

  /**
   * Encodes a line such as {@code lw x10, 8(x2)}.
   *
   * @throws IllegalArgumentException if it is malformed, or an operand is out of range
   */
  public static int assemble(String line) {
    List<String> words = List.of(line.replaceAll("[\\s,()]+", " ").strip().split(" ", -1));
    Operation op = Operation.valueOf(words.get(0).toUpperCase(Locale.ROOT));
    if (words.size() != 1 + op.format.operands) {
      throw new IllegalArgumentException("expected " + op.format.operands + " operands: " + line);
    }
    int first = register(words.get(1));
    String second = words.get(2);
    String last = words.get(words.size() - 1);
    return switch (op.format) {
      case REGISTERS ->
          RiscV_RBits.pack(
              op.funct7, register(last), register(second), op.funct3, first, op.opcode);
      case IMMEDIATE ->
          RiscV_IBits.pack(immediate(last), register(second), op.funct3, first, op.opcode);
      case LOAD -> RiscV_IBits.pack(immediate(second), register(last), op.funct3, first, op.opcode);
      case STORE -> store(op, first, register(last), immediate(second));
      case BRANCH ->
          branch(op, first, register(second), RiscV_BranchOffsetGuard.require(number(last)));
      case UPPER -> RiscV_UBits.pack(RiscV_UpperGuard.require(number(last)), first, op.opcode);
      case JUMP -> jump(op, first, RiscV_JumpOffsetGuard.require(number(last)));
    };
  }

  private static int store(
      Operation op, @Register int source, @Register int base, @Immediate int offset) {
    return RiscV_SBits.pack(offset >> 5, source, base, op.funct3, offset & 0x1F, op.opcode);
  }

  private static int branch(
      Operation op, @Register int left, @Register int right, @BranchOffset int offset) {
    return RiscV_BBits.pack(
        offset >> 12,
        (offset >> 5) & 0x3F,
        right,
        left,
        op.funct3,
        (offset >> 1) & 0xF,
        (offset >> 11) & 1,
        op.opcode);
  }

  private static int jump(Operation op, @Register int link, @JumpOffset int offset) {
    return RiscV_JBits.pack(
        offset >> 20,
        (offset >> 1) & 0x3FF,
        (offset >> 11) & 1,
        (offset >> 12) & 0xFF,
        link,
        op.opcode);
  }

  private static @Register int register(String name) {
    if (!name.startsWith("x")) {
      throw new IllegalArgumentException("not a register: " + name);
    }
    return RiscV_RegisterGuard.require(Integer.parseInt(name.substring(1)));
  }

  private static @Immediate int immediate(String text) {
    return RiscV_ImmediateGuard.require(number(text));
  }

  private static int number(String text) {
    return Integer.decode(text);
  }

  /**
   * The line that {@link #assemble} turns into this word.
   *
   * @throws IllegalArgumentException if it is no instruction that this class knows
   */
  public static String disassemble(int word) {
    for (Operation op : Operation.values()) {
      if (op.matches(word)) {
        return op.name().toLowerCase(Locale.ROOT) + " " + operands(op.format, word);
      }
    }
    throw new IllegalArgumentException("unknown instruction: " + RiscV_RBits.toString(word));
  }

  private static String operands(Format format, int word) {
    int rd = RiscV_RBits.rd(word);
    int rs1 = RiscV_RBits.rs1(word);
    int rs2 = RiscV_RBits.rs2(word);
    return switch (format) {
      case REGISTERS -> "x%s, x%s, x%s".formatted(rd, rs1, rs2);
      case IMMEDIATE -> "x%s, x%s, %s".formatted(rd, rs1, RiscV_IBits.imm(word));
      case LOAD -> "x%s, %s(x%s)".formatted(rd, RiscV_IBits.imm(word), rs1);
      case STORE -> "x%s, %s(x%s)".formatted(rs2, storeOffset(word), rs1);
      case BRANCH -> "x%s, x%s, %s".formatted(rs1, rs2, branchOffset(word));
      case UPPER -> "x%s, 0x%x".formatted(rd, RiscV_UBits.imm(word));
      case JUMP -> "x%s, %s".formatted(rd, jumpOffset(word));
    };
  }

  private static @Immediate int storeOffset(int word) {
    return (RiscV_SBits.imm11to5(word) << 5) | RiscV_SBits.imm4to0(word);
  }

  private static @BranchOffset int branchOffset(int word) {
    return (RiscV_BBits.imm12(word) << 12)
        | (RiscV_BBits.imm11(word) << 11)
        | (RiscV_BBits.imm10to5(word) << 5)
        | (RiscV_BBits.imm4to1(word) << 1);
  }

  private static @JumpOffset int jumpOffset(int word) {
    return (RiscV_JBits.imm20(word) << 20)
        | (RiscV_JBits.imm19to12(word) << 12)
        | (RiscV_JBits.imm11(word) << 11)
        | (RiscV_JBits.imm10to1(word) << 1);
  }

  /** Assembles each argument. */
  public static void main(String[] args) {
    for (String line : args) {
      int word = assemble(line);
      System.out.printf("%08x  %s%n", word, disassemble(word));
    }
  }
}
